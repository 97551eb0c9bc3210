import type { Body } from "../analysis/index/body.js";
import { resolveCall } from "../analysis/calls/resolve.js";
import type { Target } from "../analysis/calls/invocation.js";
import { judgeCall } from "../analysis/policy/judgement.js";
import { isJudged, usageOf } from "../analysis/usage.js";
import type { Draft, Rule } from "./rule.js";
import { draftForCall } from "./support/drafts.js";

export const voidResultUsed: Rule = {
  name: "void-result-used",
  summary: "The result of a function that is declared void is used.",
  defaultLevel: "warning",
  languages: ["php"],
  check: (file) => file.inEachBody((body) => voidUsesIn(body)),
};

function* voidUsesIn(body: Body): Iterable<Draft> {
  for (const node of body.nodes) {
    if (node.kind !== "call") continue;
    const { kind } = usageOf(node, body);
    if ((kind !== "used" && kind !== "stored") || !isJudged(node, body)) continue;
    const resolution = resolveCall(node, body);
    if (resolution.kind !== "resolved" || !resolution.targets.every(isDeclaredVoid)) continue;
    const draft = draftForCall(
      judgeCall(node, body),
      (callee) => `${callee} returns nothing, but its result is used`,
    );
    yield { ...draft, help: "the value is always null; make the call a statement of its own" };
  }
}

/** A docblock's `void` is often loose: nothing keeps the function, or an override, from returning a value. */
function isDeclaredVoid({ candidate: { entity } }: Target): boolean {
  if (!entity?.is("function") || entity.has("generator")) return false;
  if (entity.has("documented") || entity.has("generated")) return false;
  const { result } = entity.declaration;
  return result?.kind === "primitive" && result.name === "void" && !result.nullable;
}
