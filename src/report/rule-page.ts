import { packagePath } from "../libraries/package-files.js";
import { readTextIfAny } from "../project/source-text.js";

/** The rule's documentation, as Markdown. */
export function rulePage(name: string): string | undefined {
  return readTextIfAny(packagePath(`docs/rules/${name}.md`));
}
