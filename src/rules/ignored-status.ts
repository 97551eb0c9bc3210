import type { Rule } from "./rule.js";
import { draftForCall } from "./support/drafts.js";

export const ignoredStatus: Rule = {
  name: "ignored-status",
  summary: "A library call's only word of a failure is ignored.",
  defaultLevel: "warning",
  suppressedAs: "discarded-result",
  check: (file) =>
    file.drops
      .filter(({ outcome }) => outcome.rule === "ignored-status")
      .map((drop) => draftForCall(drop, (callee) => `The status of ${callee} is ignored`)),
};
