import type { Report } from "./model/findings.js";
import type { CheckOptions } from "./project/options.js";
import { Workspace } from "./project/workspace.js";

export type {
  Edit,
  Finding,
  Fix,
  Level,
  Problem,
  Range,
  Related,
  Report,
  Summary,
} from "./model/findings.js";
export type { Mode } from "./model/settings.js";
export type { CheckOptions, Progress } from "./project/options.js";
export { UserError } from "./project/user-error.js";

/**
 * Checks a project, and gives what `mustuse check --format json` prints. It neither prints nor
 * exits. A wrong option, path or configuration rejects with a `UserError`.
 */
export async function check(options: CheckOptions = {}): Promise<Report> {
  return (await Workspace.open(options)).check();
}
