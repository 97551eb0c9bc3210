import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { evidenceFor } from "../analysis/policy/evidence.js";
import { returnsReceiver } from "../analysis/policy/full-mode.js";
import { overriddenBy } from "../analysis/types/overrides.js";
import { nameSpan } from "../model/span.js";
import type { Rule } from "./rule.js";
import { isHabit, projectCallCounts, totalOf } from "./support/call-counts.js";

export const mostlyIgnored: Rule = {
  name: "mostly-ignored",
  summary: "Nearly every call of a function drops its result.",
  defaultLevel: "off",
  *check({ program, entities, resolver, knowledge }) {
    for (const entity of entities) {
      if (!entity.is("function") || entity.declaration.form || entity.has("generated")) continue;
      const count = projectCallCounts(program).of(entity, resolver);
      if (count?.entity !== entity || !isHabit(count.dropped + count.discarded, count)) continue;
      if (evidenceFor({ entity, knowledge, resolver })?.answer === "ignorable") continue;
      // An override's result is not its author's choice, and a fluent method's is there for chains.
      if (
        entity.has("override") ||
        overriddenBy(entity, resolver).length > 0 ||
        returnsReceiver(entity, resolver)
      )
        continue;
      const name = spelledNameOf(entity, resolver);
      yield {
        span: nameSpan(entity.declaration),
        message: `The result of '${name.short}' is dropped at ${count.dropped + count.discarded} of its ${totalOf(count)} calls`,
        callee: name.full,
        help: "return nothing, or mark the result as ignorable",
      };
    }
  },
};
