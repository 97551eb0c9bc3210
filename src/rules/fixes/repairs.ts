import { isFunction } from "../../analysis/calls/candidates.js";
import { insteadOf, type Judgement } from "../../analysis/policy/judgement.js";
import { asInstanceOfNamed, membersOf } from "../../analysis/types/hierarchy.js";
import type { Node } from "../../model/nodes.js";
import { nameSpan } from "../../model/span.js";
import type { DraftFix } from "../rule.js";
import type { CheckedFile } from "../support/checked-file.js";

import { codeBefore, insert, type Position } from "./position.js";

function constructs({ entity }: Judgement): boolean {
  return entity?.isConstructor === true;
}

/** `new Failure();` becomes `throw new Failure();`. */
export function throwFix(
  drop: Judgement,
  position: Position,
  { resolver }: CheckedFile,
): DraftFix | undefined {
  const { exceptions } = resolver.semantics.spelling ?? {};
  const { result, node, body } = drop;
  const isA = (name: string): boolean =>
    result !== undefined && asInstanceOfNamed(result, name, resolver) !== undefined;
  if (!exceptions || !constructs(drop) || !isA(exceptions.root) || position.node !== node)
    return undefined;
  if (position.role === "clause" || position.role === "lambda") return undefined;
  // Anywhere but at the end of a lone branch, a throw could make later code unreachable.
  const parent = body.parentOf(node);
  const branch: Node =
    parent?.kind === "block" && parent.statements.at(-1) === node ? parent : node;
  const choice = body.parentOf(branch);
  const automatic =
    choice?.kind === "if" &&
    !choice.else &&
    (exceptions.unchecked?.some(isA) ?? true) &&
    !position.inMacro;
  return {
    kind: "repair",
    title: "Throw it",
    automatic,
    edits: [insert(position.span.start, "throw ")],
  };
}

/** `Lock(mutex);` becomes `Lock guard(mutex);`. */
export function guardFix(
  drop: Judgement,
  position: Position,
  file: CheckedFile,
): DraftFix | undefined {
  const { node, body } = drop;
  const { spelling } = file.resolver.semantics;
  if (!spelling?.holder || position.node !== node || position.role !== "statement")
    return undefined;
  const name = file.freshNames.nameFor("guard", node, body);
  const [first] = "arguments" in node ? node.arguments : [];
  const bracket =
    first && constructs(drop) && position.span.start === node.start
      ? codeBefore(first.start, file)
      : -1;
  const edit = /[({]/.test(file.lines.text.charAt(bracket))
    ? insert(bracket, ` ${name}`)
    : insert(position.span.start, spelling.holder(name));
  // A jump to a later case or label may not pass a declaration.
  const block = body.parentOf(node);
  const mayBePassed =
    (block && body.parentOf(block)?.kind === "switch") ||
    body.nodes.some(({ kind }) => kind === "label");
  return {
    kind: "repair",
    title: "Keep it to the end of the block",
    automatic: !mayBePassed && !position.inMacro,
    edits: [edit],
  };
}

/** `items.empty();` becomes `items.clear();`, where the library's knowledge names such a twin. */
export function twinFix(
  { node, body, resolution }: Judgement,
  position: Position,
): DraftFix | undefined {
  const twin = insteadOf({ node, body });
  const receiver =
    resolution.kind === "resolved" ? resolution.targets[0].candidate.receiver : undefined;
  if (!twin || node.kind !== "call" || !receiver || receiver.const || position.node !== node)
    return undefined;
  if (membersOf(receiver, twin, body.resolver, isFunction).found.length === 0) return undefined;
  return {
    kind: "repair",
    title: `Call '${twin}' instead`,
    automatic: !position.inMacro,
    edits: [{ ...nameSpan(node), text: twin }],
  };
}
