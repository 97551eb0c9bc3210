import type { Rule } from "./rule.js";
import { draftForCall } from "./support/drafts.js";

export const uselessCall: Rule = {
  name: "useless-call",
  summary: "A call has no effect but its result, and that is dropped.",
  defaultLevel: "warning",
  suppressedAs: "discarded-result",
  check: (file) =>
    file.drops
      .filter(({ outcome }) => outcome.rule === "useless-call")
      .map((drop) =>
        draftForCall(drop, (callee) => `Calling ${callee} does nothing when its result is dropped`),
      ),
};
