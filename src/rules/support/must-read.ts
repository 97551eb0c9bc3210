import type { Site } from "../../analysis/index/body.js";
import type { Judgement } from "../../analysis/policy/judgement.js";
import type { CheckedFile } from "./checked-file.js";
import { verdictIfDropped } from "./drops.js";

/** The call, if `discarded-result` or `ignored-status` would report its result being dropped. */
export function callThatMustBeRead({ node, body }: Site, file: CheckedFile): Judgement | undefined {
  const verdict = verdictIfDropped(node, body, file.settings.mode);
  const { rule } = verdict.outcome;
  return rule === "discarded-result" || rule === "ignored-status" ? verdict : undefined;
}
