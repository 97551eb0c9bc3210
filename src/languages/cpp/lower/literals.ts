import type { LiteralNode } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";

const LONGEST_KEPT_STRING = 80;

const CHARACTER_TYPES: Record<string, string> = {
  L: "wchar_t",
  u: "char16_t",
  U: "char32_t",
  u8: "char",
};

/** A string of anything but `char` has a type such as `wchar_t string`. */
export function lowerLiteral(context: Lowering, node: SyntaxNode): LiteralNode {
  const { start, end } = context.span(node);
  const literal: LiteralNode = { kind: "literal", type: "null", start, end };
  if (node.type === "null") return literal;
  const text = context.text(node);
  if (node.type === "true" || node.type === "false") {
    literal.type = "boolean";
    literal.value = node.type;
  } else if (node.type === "number_literal") {
    literal.type = numberType(text);
    literal.value = text;
  } else {
    const character = CHARACTER_TYPES[/^(u8|[LuU])(?=R?["'])/.exec(text)?.[0] ?? ""] ?? "char";
    if (node.type === "char_literal") literal.type = character;
    else literal.type = character === "char" ? "string" : `${character} string`;
    if (node.type === "string_literal" && text.length <= LONGEST_KEPT_STRING + 2)
      literal.value = text.slice(text.indexOf('"') + 1, -1);
  }
  return literal;
}

function numberType(text: string): string {
  if (/^\d{1,9}$/.test(text)) return "int";
  const lower = text.toLowerCase().replaceAll("'", "").replace(/^[-+]/, "");
  const isHex = lower.startsWith("0x");
  if ((isHex ? /p/ : /[.e]/).test(lower)) {
    if (lower.endsWith("f")) return "float";
    return lower.endsWith("l") ? "long double" : "double";
  }
  const suffix = /[ulz]*$/.exec(lower)?.[0] ?? "";
  const value = Number(lower.slice(0, lower.length - suffix.length));
  const fitsUnsigned = value < 2 ** 32 && (isHex || suffix.includes("u"));
  const isLong = /[lz]/.test(suffix) || (value >= 2 ** 31 && !fitsUnsigned);
  const sign = suffix.includes("u") || (!isLong && value >= 2 ** 31) ? "unsigned " : "";
  if (suffix.includes("ll")) return `${sign}long long`;
  return sign + (isLong ? "long" : "int");
}
