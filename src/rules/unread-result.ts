import { isHeldForLifetime } from "../analysis/flow/lifetime.js";
import { isPrivateTo, reachesRead, storeOf, type Variable } from "../analysis/flow/variables.js";
import type { Body } from "../analysis/index/body.js";
import { typeOf } from "../analysis/typing/expressions.js";
import { givesValueTo } from "../analysis/typing/expected.js";
import { isCall, usageOf } from "../analysis/usage.js";
import type { Node } from "../model/nodes.js";
import { forEachChild } from "../model/walk.js";
import type { Draft, Rule } from "./rule.js";
import type { CheckedFile } from "./support/checked-file.js";
import { draftForCall } from "./support/drafts.js";
import { callThatMustBeRead } from "./support/must-read.js";

export const unreadResult: Rule = {
  name: "unread-result",
  summary: "A result that must be used is stored in a local variable that is never read.",
  defaultLevel: "warning",
  suppressedAs: "discarded-result",
  check: (file) => file.inEachBody((body) => unreadIn(body, file)),
};

function* unreadIn(body: Body, file: CheckedFile): Iterable<Draft> {
  for (const variable of body.variables.values()) {
    // A variable that is written once and then mentioned needs no look at the flow.
    const [first, second] = variable.writes;
    if (
      !first ||
      (!second &&
        variable.reads.some((read) => read.start >= first.end && !readsForWrite(read, first, body)))
    )
      continue;
    for (const write of variable.writes) yield* unreadAt(write, variable, body, file);
  }
}

/** `x` on the right of `x = f(x)`. */
function readsForWrite(read: Node, write: Node, body: Body): boolean {
  const assignment = storeOf(write, body);
  return assignment?.kind === "assign" && read.start < assignment.end;
}

function* unreadAt(
  write: Node,
  variable: Variable,
  body: Body,
  file: CheckedFile,
): Iterable<Draft> {
  const store = storeOf(write, body);
  const value = (store?.kind === "declare" || store?.kind === "assign") && store.value;
  if (!store || !value) return;
  const calls = callsGiving(value, body).filter((call) => usageOf(call, body).kind === "stored");
  if (calls.length === 0 || isHeldBySyntax(store, body)) return;
  if (variable.reads.length > 0 && reachesRead(write, variable, body, () => true)) return;
  if (!isPrivateTo(variable, body) && !isIdleReference(variable, body)) return;
  for (const call of calls.flatMap((node) => callThatMustBeRead({ node, body }, file) ?? [])) {
    // An entry that names its result's type describes a plain value of a library that is not at hand.
    const isPlain = call.evidence?.entry?.returns !== undefined;
    if (!isPlain && isHeldForLifetime(typeOf(call.node, body), body)) continue;
    const { name } = body.local(variable.id);
    const draft = draftForCall(
      call,
      (callee) => `The result of ${callee} is stored in '${name}' and never read`,
    );
    yield { ...draft, statementStart: store.start };
  }
}

/** `const auto& result = f();`, never mentioned again. Nothing is written through it, so nobody else sees it. */
function isIdleReference({ id, reads, writes }: Variable, body: Body): boolean {
  const { type } = body.local(id);
  return (
    type?.kind === "reference" &&
    type.target.const === true &&
    reads.length === 0 &&
    writes.length === 1 &&
    !body.hidesUses
  );
}

/** The calls whose result may be the value, through branches and whatever passes a drop on. */
function callsGiving(value: Node, body: Body): Node[] {
  if (isCall(value)) return value.kind === "reference" ? [] : [value];
  const calls: Node[] = [];
  forEachChild(value, (child) => {
    if (givesValueTo(value, child) || body.resolver.semantics.passesDrop?.(value, child, body))
      calls.push(...callsGiving(child, body));
  });
  return calls;
}

/** A resource of a `try` is closed, and a variable that a condition declares is tested. */
function isHeldBySyntax(store: Node, body: Body): boolean {
  const parent = body.parentOf(store);
  if (parent?.kind === "try") return parent.resources?.includes(store) ?? false;
  return store.kind === "declare" && usageOf(store, body).kind === "used" && parent !== undefined;
}
