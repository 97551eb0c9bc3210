import type { Rule } from "./rule.js";

/** It must run after every other rule, since it asks which suppressions their findings met. */
export const unusedSuppression: Rule = {
  name: "unused-suppression",
  summary: "A mustuse-ignore comment suppresses nothing.",
  defaultLevel: "off",
  check: ({ suppressions }) =>
    suppressions.ignores
      .filter(({ used }) => !used)
      .map(({ written }) => ({
        span: written,
        message: "This suppression covers no finding",
        help: "remove it, or correct the rule that it names",
        aboutSuppression: true,
      })),
};
