import type { Rule } from "./rule.js";
import { draftForCall } from "./support/drafts.js";

export const discardedResult: Rule = {
  name: "discarded-result",
  summary: "A result that must be used is dropped.",
  defaultLevel: "warning",
  check: (file) =>
    file.drops
      .filter(({ outcome }) => outcome.rule === "discarded-result")
      .map((drop) => draftForCall(drop, (callee) => `The result of ${callee} is dropped`)),
};
