import type { Node } from "../../../model/nodes.js";
import { absoluteRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { boxName } from "../primitives.js";
import type { Context } from "./context.js";
import { lowerExpression, lowerExpressions } from "./expressions.js";
import { unquote } from "./modifiers.js";
import { arrayOf, lowerType, withDimensions } from "./types.js";

const LONGEST_KEPT_STRING = 80;

export function lowerLiteral(context: Context, node: SyntaxNode): Node | undefined {
  const { start, end } = node;
  const value = context.textOf(node);
  switch (node.type) {
    case "null_literal":
      return { kind: "literal", type: "null", start, end };
    case "true":
    case "false":
      return { kind: "literal", type: "boolean", value, start, end };
    case "character_literal":
      return { kind: "literal", type: "char", start, end };
    case "string_literal":
      return value.length > LONGEST_KEPT_STRING + 2
        ? { kind: "literal", type: "string", start, end }
        : { kind: "literal", type: "string", value: unquote(value), start, end };
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return { kind: "literal", type: /l$/i.test(value) ? "long" : "int", value, start, end };
    case "decimal_floating_point_literal":
    case "hex_floating_point_literal":
      return { kind: "literal", type: /f$/i.test(value) ? "float" : "double", value, start, end };
    default:
      return undefined;
  }
}

export function lowerClassLiteral(context: Context, node: SyntaxNode): Node {
  const named = lowerType(context, node.firstNamed);
  const argument = named.kind === "primitive" ? absoluteRef(boxName(named.name)) : named;
  const type = absoluteRef("java.lang.Class", [argument]);
  const { start, end } = node;
  return { kind: "opaque", role: "value", name: "class", operands: [], type, start, end };
}

export function lowerArrayCreation(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const sizes = node.findAll("dimensions_expr");
  const sized: TypeRef = sizes.reduce(arrayOf, lowerType(context, node.child("type")));
  const type = withDimensions(sized, node.find("dimensions"));
  const items = node.child("value");
  if (items) return { kind: "list", items: lowerExpressions(context, items), type, start, end };
  const operands = sizes.map((size) => lowerExpression(context, size.lastNamed ?? size));
  return { kind: "opaque", role: "value", name: "new", operands, type, start, end };
}
