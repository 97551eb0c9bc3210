import { CONSTRUCTOR, DESTRUCTOR } from "../../../model/declarations.js";
import type { MemberNode, Node } from "../../../model/nodes.js";
import { absoluteRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { opaque } from "./build.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { stringValue } from "./literals.js";
import { CLASS_STRING, typeNamed } from "./type-scope.js";
import { variableName } from "./variables.js";

const CLASS_NAMES = new Set(["name", "qualified_name", "relative_name", "relative_scope"]);

export function isClassName(node: SyntaxNode): boolean {
  return CLASS_NAMES.has(node.type);
}

/** The model's name for a method. */
export function methodName(written: string): string {
  if (!written.startsWith("__")) return written;
  if (/^__construct$/i.test(written)) return CONSTRUCTOR;
  return /^__destruct$/i.test(written) ? DESTRUCTOR : written;
}

/** What stands before `::`. */
function lowerScope(context: Context, node: SyntaxNode | undefined): Node {
  if (!node || !isClassName(node)) return lowerExpression(context, node);
  const type = typeNamed(context.text(node), context.scope);
  return { kind: "type", type, start: node.start, end: node.end };
}

/** The part of an access or a method call that names the member. */
export function lowerMember(context: Context, node: SyntaxNode, isMethod: boolean): MemberNode {
  const { 0: left, 1: arrow } = node.children;
  const name = node.child("name") ?? node;
  const braced = node.find("}");
  const isStatic = arrow?.type === "::";
  const object = isStatic ? lowerScope(context, left) : lowerExpression(context, left);
  const member: MemberNode = {
    kind: "member",
    object,
    name: "",
    start: node.start,
    end: (braced ?? name).end,
  };
  if (isStatic) member.via = "::";
  if (arrow?.type === "?->") member.via = "?.";
  if (isStatic && !isMethod && name.type === "variable_name")
    member.name = variableName(context, name);
  else if (name.type === "name" && !braced) member.name = context.text(name);
  else member.name = stringValue(context, name) ?? "";
  // In `Type::$$name`, the first `$` belongs to the property.
  const computed = isStatic && !isMethod ? name.firstNamed : name;
  if (member.name === "") member.computed = lowerExpression(context, computed);
  return member;
}

export function lowerProperty(context: Context, node: SyntaxNode): Node {
  return lowerMember(context, node, false);
}

export function lowerClassConstant(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const object = lowerScope(context, node.children[0]);
  const written = node.lastNamed ?? node;
  const name = context.text(written);
  if (node.find("{")) {
    // The grammar calls the expression of `Type::{…}` a name, whatever it is.
    const computed = opaque(written, name.includes("$") ? "readsLocals" : "value", "constant", []);
    return { kind: "member", object, name: "", computed, via: "::", start, end };
  }
  if (name.toLowerCase() !== "class")
    return { kind: "member", object, name, via: "::", start, end };
  if (object.kind !== "type") return opaque(node, "value", "class", [object]);
  return {
    ...opaque(node, "value", "class", [object]),
    type: absoluteRef(CLASS_STRING, [object.type]),
  };
}
