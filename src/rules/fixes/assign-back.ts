import { isPrivateTo, reachesRead } from "../../analysis/flow/variables.js";
import type { Body } from "../../analysis/index/body.js";
import type { Judgement } from "../../analysis/policy/judgement.js";
import { asInstanceOfNamed } from "../../analysis/types/hierarchy.js";
import { sameType, withoutReference, type Type } from "../../analysis/types/type.js";
import { declaredMeaningOf, typeOf } from "../../analysis/typing/expressions.js";
import { declaredTypeOfLocal } from "../../analysis/typing/locals.js";
import type { Node } from "../../model/nodes.js";
import type { DraftFix } from "../rule.js";
import type { CheckedFile } from "../support/checked-file.js";
import { insert, type Position } from "./position.js";

/** `s.trim();` becomes `s = s.trim();`. It is automatic when one variable can be meant, and is read later. */
export function assignBackFixes(
  drop: Judgement,
  position: Position,
  file: CheckedFile,
): DraftFix[] {
  const { node, body, result } = drop;
  if (
    !result ||
    position.node !== node ||
    position.role === "lambda" ||
    (node.kind !== "call" && node.kind !== "operator")
  )
    return [];
  const takesResult = (target: Node): boolean =>
    isAssignable(target, body) && holds(typeOf(target, body), withoutReference(result));
  const root = node.kind === "operator" ? node.operands[0] : rootOf(node);
  const targets =
    root && takesResult(root)
      ? [root]
      : node.kind === "call"
        ? node.arguments.filter(takesResult)
        : [];
  return targets.map((target) => {
    const text = file.lines.text.slice(target.start, target.end);
    return {
      kind: "repair",
      title: `Assign the result to '${text}'`,
      automatic:
        targets.length === 1 &&
        !position.inMacro &&
        !isScalar(result, body) &&
        isReadLater(target, body),
      edits: [insert(position.span.start, `${text} = `)],
    };
  });
}

/** What a chain of calls starts from. */
function rootOf(node: Node): Node | undefined {
  if (node.kind !== "call") return node;
  return node.callee.kind === "member" && node.callee.via !== "?."
    ? rootOf(node.callee.object)
    : undefined;
}

function holds(variable: Type, result: Type): boolean {
  if (result.kind === "union") return result.members.some((member) => holds(variable, member));
  if (result.kind === "array")
    return (
      variable.kind === "array" &&
      (variable.element.kind === "unknown" ||
        result.element.kind === "unknown" ||
        sameType(variable, result))
    );
  return (
    !variable.const &&
    (!result.nullable || variable.nullable === true) &&
    sameType(variable, result)
  );
}

function isAssignable(target: Node, body: Body): boolean {
  if (target.kind === "local") {
    const variable = body.variables.get(target.local);
    const local = body.local(target.local);
    if (!variable || local.final || withoutReference(declaredTypeOfLocal(target.local, body)).const)
      return false;
    // A captured variable may have to stay unchanged.
    return (
      local.shared === true ||
      isPrivateTo(variable, body) ||
      (!body.hasLambdas && body.declarations.size === 0 && local.body === body.index)
    );
  }
  const isOwnField =
    target.kind === "name" || (target.kind === "member" && target.object.kind === "this");
  const meaning = isOwnField ? declaredMeaningOf(target, body) : undefined;
  const field = meaning?.kind === "value" ? meaning.entity : undefined;
  return (
    field?.is("field") === true &&
    !field.has("final") &&
    !field.has("constant") &&
    !field.parent?.has("const") &&
    !body.owner.has("const")
  );
}

/** A count or a verdict has the type of many variables by chance. */
function isScalar(type: Type, { resolver }: Body): boolean {
  if (type.kind === "primitive") return type.name !== "string";
  return (resolver.semantics.spelling?.scalars ?? []).some((name) =>
    asInstanceOfNamed(type, name, resolver),
  );
}

function isReadLater(target: Node, body: Body): boolean {
  const variable = target.kind === "local" && body.variables.get(target.local);
  return (
    !variable ||
    body.local(variable.id).shared === true ||
    reachesRead(target, variable, body, () => true)
  );
}
