import { excuseFor } from "../analysis/policy/excuses.js";
import { returnsReceiver } from "../analysis/policy/full-mode.js";
import type { Rule } from "./rule.js";
import { isHabit, projectCallCounts, totalOf } from "./support/call-counts.js";
import { draftForCall } from "./support/drafts.js";
import { purposeOf } from "./support/useless-calls.js";

export const usuallyUsed: Rule = {
  name: "usually-used",
  summary: "A result is dropped here, though nearly every other call uses it.",
  defaultLevel: "off",
  suppressedAs: "discarded-result",
  *check({ program, drops, resolver }) {
    for (const drop of drops) {
      const { entity, resolution } = drop;
      if (!entity || !drop.givesValue || drop.outcome.rule || drop.evidence) continue;
      if (resolution.kind !== "resolved" || resolution.targets.length > 1) continue;
      // What matters of the platform's functions is known already, and a habit adds only noise to it.
      if (entity.unit.origin === "platform" || drop.purity?.verdict === "validates") continue;
      const count = projectCallCounts(program).of(entity, resolver);
      if (!count || !isHabit(count.used, count)) continue;
      if (excuseFor(drop) || purposeOf(drop) || returnsReceiver(entity, resolver)) continue;
      yield draftForCall(
        drop,
        (callee) =>
          `The result of ${callee} is dropped here, and used at ${count.used} of its ${totalOf(count)} calls`,
      );
    }
  },
};
