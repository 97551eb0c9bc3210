import { namedRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { readDeclarator } from "./declarators.js";
import { lowerExpression } from "./expressions.js";
import { readName, typeRefOf } from "./names.js";

export const UNKNOWN_REF: TypeRef = { kind: "unknown" };

/** It may be a reference, and taking it for one reports less. */
const DECLTYPE_AUTO: TypeRef = { kind: "reference", target: { kind: "inferred" }, rvalue: true };

/** The preprocessor's stand-in for a type or value that the grammar cannot take. */
export const GIVEN_UP = "__mustuse_unknown";

const KEYWORD_TYPES = /^(void|bool|char|int|float|double|wchar_t|char(8|16|32)_t)$/;

/** The type that a declaration's specifiers give, before any declarator adds to it. */
export function baseTypeOf(context: Lowering, declaration: SyntaxNode): TypeRef {
  const specifier = declaration.child("type");
  if (!specifier) return UNKNOWN_REF;
  const type = lowerSpecifier(context, specifier);
  const isConst =
    isConstQualified(declaration) ||
    (specifier.type === "sized_type_specifier" && isConstQualified(specifier));
  return isConst ? { ...type, const: true } : type;
}

/** A type with no name, as in a cast or among template arguments. */
export function lowerType(context: Lowering, node: SyntaxNode | undefined): TypeRef {
  if (!node) return UNKNOWN_REF;
  if (node.type !== "type_descriptor") return lowerSpecifier(context, node);
  return readDeclarator(context, baseTypeOf(context, node), node.child("declarator")).type;
}

export function lowerSpecifier(context: Lowering, node: SyntaxNode): TypeRef {
  switch (node.type) {
    case "primitive_type":
    case "type_identifier":
    case "identifier":
      return simpleType(context.text(node));
    case "sized_type_specifier":
      return primitiveRef(sizedName(context.text(node)));
    case "qualified_identifier":
    case "template_type":
    case "template_function":
      return typeRefOf(readName(context, node));
    case "dependent_type":
      return lowerType(context, node.firstNamed);
    case "placeholder_type_specifier":
      return node.find("decltype") ? DECLTYPE_AUTO : { kind: "inferred" };
    case "decltype":
      return lowerDecltype(context, node);
    case "class_specifier":
    case "struct_specifier":
    case "union_specifier":
    case "enum_specifier": {
      const name = node.child("name");
      return name ? lowerSpecifier(context, name) : namedRef(unnamedTypeName(context, node));
    }
    default:
      return UNKNOWN_REF;
  }
}

/** The grammar takes `size_t` and its kin for keywords, and `wchar_t` for a name. */
function simpleType(name: string): TypeRef {
  if (KEYWORD_TYPES.test(name)) return primitiveRef(name);
  if (name === GIVEN_UP) return UNKNOWN_REF;
  if (name === "_Bool") return primitiveRef("bool");
  return /^(unsigned|signed|long|short)$/.test(name)
    ? primitiveRef(sizedName(name))
    : namedRef(name);
}

/** One spelling for each type: `long unsigned int` is `unsigned long`. */
function sizedName(text: string): string {
  const words = text.split(/\s+/);
  const longs = words.filter((word) => word === "long").length;
  if (words.includes("double")) return longs > 0 ? "long double" : "double";
  const sign = words.includes("unsigned") ? "unsigned " : "";
  if (words.includes("char")) return `${words.includes("signed") ? "signed " : sign}char`;
  if (words.includes("short")) return `${sign}short`;
  return sign + (["int", "long"][longs] ?? "long long");
}

function lowerDecltype(context: Lowering, node: SyntaxNode): TypeRef {
  const operand = node.firstNamed;
  if (!operand || operand.hasError) return UNKNOWN_REF;
  if (operand.type === "auto") return DECLTYPE_AUTO;
  return { kind: "typeOf", expression: lowerExpression(context, operand) };
}

/** A name that no code can spell, by which the variables of an unnamed class refer to it. */
export function unnamedTypeName(context: Lowering, specifier: SyntaxNode): string {
  return `(unnamed ${specifier.start} of ${context.prepared.text.length})`;
}

export function lowerTypeArguments(context: Lowering, list: SyntaxNode): TypeRef[] {
  return list.namedChildren.map((argument) => lowerTypeArgument(context, argument));
}

export function lowerTypeArgument(context: Lowering, node: SyntaxNode): TypeRef {
  switch (node.type) {
    case "parameter_pack_expansion": {
      const pattern = node.child("pattern");
      return { ...(pattern ? lowerTypeArgument(context, pattern) : UNKNOWN_REF), pack: true };
    }
    case "type_descriptor":
    case "identifier":
    case "qualified_identifier":
    case "template_function":
      return lowerType(context, node);
    case "number_literal":
    case "true":
    case "false":
      return { kind: "constant", text: context.text(node).replace(/[uUlL]+$/, "") };
    default:
      // Its value is not worked out, so it must not seem to differ from any other.
      return UNKNOWN_REF;
  }
}

/** Whether a specifier or qualifier among the children of `node` is this keyword. */
export function hasKeyword(node: SyntaxNode, keyword: string): boolean {
  for (const child of node.children) {
    if (child.type === keyword) return true;
    if (KEYWORD_HOLDERS.has(child.type) && child.children[0]?.type === keyword) return true;
  }
  return false;
}

const KEYWORD_HOLDERS = new Set([
  "type_qualifier",
  "storage_class_specifier",
  "virtual_specifier",
  "explicit_function_specifier",
  "ref_qualifier",
]);

export function isConstQualified(node: SyntaxNode): boolean {
  return hasKeyword(node, "const");
}

/** A bare `auto` is an absent type in the model. */
export function unlessInferred(type: TypeRef): TypeRef | undefined {
  return type.kind === "inferred" && !type.const ? undefined : type;
}
