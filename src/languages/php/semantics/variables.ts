// Writes that change a variable's type and that following its assignments does not show.
import { mapDefined } from "../../../model/lists.js";
import type { AssignNode, CallNode, LocalNode, Node } from "../../../model/nodes.js";
import { resolveCall } from "../../../analysis/calls/resolve.js";
import type { Body } from "../../../analysis/index/body.js";
import { isSubtype } from "../../../analysis/types/fit.js";
import { join } from "../../../analysis/types/join.js";
import { UNTYPED, type Type } from "../../../analysis/types/type.js";
import { sharedTypeOf, typeOf } from "../../../analysis/typing/expressions.js";

interface Write {
  node: AssignNode;
  value: Node;
  /** 1 for `$list[] = …`, 2 for `$groups[$key][] = …`. */
  depth: number;
}

/** Mentions of one variable that are looked through for each of its uses. */
const MAX_MENTIONS = 200;

export function typeOfVariable(node: LocalNode, body: Body): Type {
  let type = sharedTypeOf(node, body);
  const { shared, parameter } = body.local(node.local);
  if (parameter === undefined && mayHoldObjects(type)) type = afterReferences(type, node, body);
  if (type.kind !== "array" && !(shared && body.hasLambdas)) return type;
  if (isOverused(node.local, body))
    return type.kind === "array" ? { kind: "array", element: UNTYPED } : UNTYPED;
  for (const write of writesTo(node.local, body)) {
    // A parameter's elements are what its docblock says.
    const counts =
      write.depth > 0
        ? type.kind === "array" && parameter === undefined
        : shared && runsApart(write.node, node, body);
    if (!counts) continue;
    let written = typeOf(write.value, body);
    // A value that is derived from the variable itself adds nothing.
    if (written.kind === "unknown" && written.cause === "limit") continue;
    for (let level = 0; level < write.depth; level++) written = { kind: "array", element: written };
    type = join(type, written, body.resolver);
  }
  return type;
}

function isOverused(id: number, body: Body): boolean {
  const variable = body.variables.get(id);
  return variable !== undefined && variable.reads.length + variable.writes.length > MAX_MENTIONS;
}

function mayHoldObjects(type: Type): boolean {
  return type.kind === "array"
    ? type.entries !== undefined
    : type.kind === "class" || type.kind === "union";
}

/** An alias, or a function that was given the variable by reference, may have written it. */
function afterReferences(type: Type, use: LocalNode, body: Body): Type {
  if (isOverused(use.local, body)) return type;
  const { reads = [], writes = [] } = body.variables.get(use.local) ?? {};
  let changed = type;
  for (const read of reads) {
    const parent = body.parentOf(read);
    if (!parent || parent.end > use.start) continue;
    if (parent.kind === "assign" && parent.operator === "=&" && parent.target.kind === "local") {
      for (const { value, depth } of writesTo(parent.target.local, body))
        if (depth === 0 && value !== read)
          changed = join(changed, typeOf(value, body), body.resolver);
    }
    if (parent.kind !== "call" || parent.callee === read) continue;
    const given = typeLeftIn(read, parent, body);
    if (!given || writes.some(({ start }) => start > read.start && start < use.start)) continue;
    // Such a function mostly sorts, adds or removes, so only the keys are in doubt.
    if (type.kind === "array") return { ...type, entries: undefined };
    if (!isSubtype(type, given, body.resolver)) return UNTYPED;
  }
  return changed;
}

/** The type of the by-reference parameter that takes this argument, if one does. */
function typeLeftIn(argument: Node, call: CallNode, body: Body): Type | undefined {
  // Resolving every method that takes an object would cost much. Statements are resolved anyway.
  if (call.callee.kind !== "name" && body.parentOf(call)?.kind !== "block") return undefined;
  const resolution = resolveCall(call, body);
  if (resolution.kind !== "resolved") return undefined;
  const [{ candidate, signature, positions }] = resolution.targets;
  const position = positions[call.arguments.indexOf(argument)] ?? -1;
  const { entity } = candidate;
  const isReference =
    entity?.is("function") && entity.declaration.parameters[position]?.byReference;
  return isReference ? (signature.parameters[position]?.type ?? UNTYPED) : undefined;
}

/** The value of a variable that is assigned once and that nothing else can write. */
export function onlyValueOf({ local }: LocalNode, body: Body): Node | undefined {
  const { shared, parameter } = body.local(local);
  if (shared || parameter !== undefined || body.variables.get(local)?.writes.length !== 1)
    return undefined;
  if (isOverused(local, body)) return undefined;
  const [write, another] = writesTo(local, body);
  return write?.depth === 0 && !another ? write.value : undefined;
}

/** A closure that shares a variable may run at any time. */
function runsApart(write: Node, use: Node, body: Body): boolean {
  const closureOf = (node: Node): Node | undefined =>
    body.findAbove(node, (above) => above.kind === "lambda");
  return closureOf(write) !== closureOf(use);
}

function writesTo(id: number, body: Body): Write[] {
  const { reads = [], writes = [] } = body.variables.get(id) ?? {};
  const mentions = [...writes, ...reads].sort((first, second) => first.start - second.start);
  return mapDefined(mentions, (mention) => {
    let [target, depth] = [mention, 0];
    let node = body.parentOf(target);
    for (
      ;
      node?.kind === "operator" && node.operator === "[]" && node.operands[0] === target;
      depth++
    )
      [target, node] = [node, body.parentOf(node)];
    if (node?.kind !== "assign" || node.target !== target || !node.value) return undefined;
    return ["=", "=&", "??="].includes(node.operator)
      ? { node, value: node.value, depth }
      : undefined;
  });
}
