import type { LogicalNode, Node, SwitchArm, SwitchNode } from "../../../model/nodes.js";
import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerAssignment, lowerUpdate } from "./assignments.js";
import { literal, named, opaque, operator, sequence } from "./build.js";
import { lowerCallable, lowerFunctionCall, lowerMethodCall, lowerNew } from "./calls.js";
import type { Context } from "./context.js";
import { lowerClosure } from "./functions.js";
import { lowerArray, lowerByReference, lowerShellCommand, lowerString } from "./literals.js";
import { isClassName, lowerClassConstant, lowerProperty } from "./members.js";
import { ANY_ARRAY, typeNamed } from "./type-scope.js";
import { lowerVariable } from "./variables.js";

type Lower = (context: Context, node: SyntaxNode) => Node;

const LOGICAL = new Map<string, LogicalNode["operator"]>([
  ["&&", "&&"],
  ["and", "&&"],
  ["||", "||"],
  ["or", "||"],
  ["??", "??"],
]);

const EQUALITY = new Map([
  ["===", "=="],
  ["!==", "!="],
  ["<>", "!="],
]);

const CASTS = new Map<string, TypeRef>([
  ["array", ANY_ARRAY],
  ["binary", primitiveRef("string")],
  ["boolean", primitiveRef("bool")],
  ["double", primitiveRef("float")],
  ["real", primitiveRef("float")],
  ["integer", primitiveRef("int")],
  ["unset", primitiveRef("null")],
]);

const LOWERERS = new Map<string, Lower>(
  Object.entries<Lower>({
    variable_name: lowerVariable,
    dynamic_variable_name: (context, node) =>
      opaque(node, "readsLocals", "$$", operands(context, node)),
    name: lowerConstant,
    qualified_name: lowerConstant,
    relative_name: lowerConstant,
    integer: (context, node) => literal(node, "int", context.text(node)),
    float: (context, node) => literal(node, "float", context.text(node)),
    boolean: lowerConstant,
    null: lowerConstant,
    string: lowerString,
    encapsed_string: lowerString,
    heredoc: lowerString,
    nowdoc: (_, node) => literal(node, "string"),
    shell_command_expression: lowerShellCommand,
    array_creation_expression: lowerArray,
    by_ref: lowerByReference,
    variadic_unpacking: (context, node) => operator(node, "...", operands(context, node)),
    parenthesized_expression: (context, node) => lowerExpression(context, node.firstNamed),
    sequence_expression: (context, node) => sequence(node, expressionList(context, node)),
    subscript_expression: (context, node) => operator(node, "[]", operands(context, node)),
    member_access_expression: lowerProperty,
    nullsafe_member_access_expression: lowerProperty,
    scoped_property_access_expression: lowerProperty,
    class_constant_access_expression: lowerClassConstant,
    function_call_expression: lowerFunctionCall,
    member_call_expression: lowerMethodCall,
    nullsafe_member_call_expression: lowerMethodCall,
    scoped_call_expression: lowerMethodCall,
    object_creation_expression: lowerNew,
    anonymous_function: lowerClosure,
    arrow_function: lowerClosure,
    assignment_expression: lowerAssignment,
    augmented_assignment_expression: lowerAssignment,
    reference_assignment_expression: lowerAssignment,
    update_expression: lowerUpdate,
    binary_expression: lowerBinary,
    unary_op_expression: lowerUnary,
    error_suppression_expression: lowerUnary,
    clone_expression: lowerUnary,
    cast_expression: lowerCast,
    conditional_expression: lowerConditional,
    match_expression: lowerMatch,
    throw_expression: lowerThrow,
    yield_expression: lowerYield,
    print_intrinsic: (context, node) => opaque(node, "effect", "print", operands(context, node)),
    include_expression: lowerInclude,
    include_once_expression: lowerInclude,
    require_expression: lowerInclude,
    require_once_expression: lowerInclude,
  }),
);

/** An absent node can only be a part of code that did not parse. */
export function lowerExpression(context: Context, node: SyntaxNode | undefined): Node {
  if (!node) return opaque({ start: 0, end: 0 }, "broken", "", []);
  const lower = LOWERERS.get(node.type);
  return lower ? lower(context, node) : context.unparsed(node, "statement");
}

export function operands(context: Context, node: SyntaxNode): Node[] {
  return node.namedChildren.map((child) => lowerExpression(context, child));
}

/** The expressions of a statement, or of a `for`'s header, each under its `(void)` or `<?=`. */
export function expressionList(context: Context, node: SyntaxNode | undefined): Node[] {
  if (!node) return [];
  if (node.type === "sequence_expression")
    return node.namedChildren.flatMap((part) => expressionList(context, part));
  const value = lowerExpression(context, node);
  const prefix = context.parsed.prefixes.get(node.start);
  if (!prefix) return [value];
  const span = { start: prefix.start, end: node.end };
  if (prefix.kind === "echo") return [opaque(span, "effect", "echo", [value])];
  return [{ kind: "discard", value, ...span }];
}

function lowerConstant(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const text = context.text(node);
  const word = /^\\?(true|false|null|exit|die)$/i.exec(text)?.[1]?.toLowerCase();
  if (word === "null") return literal(node, "null");
  if (word === "true" || word === "false") return literal(node, "boolean", word);
  if (word) return { kind: "jump", how: "exit", start, end };
  if (/^__(?:CLASS|DIR|FILE|FUNCTION|LINE|METHOD|NAMESPACE|PROPERTY|TRAIT)__$/i.test(text))
    return literal(node, /line/i.test(text) ? "int" : "string");
  return { kind: "name", ...context.scope.names.ofValue("const", text), start, end };
}

function lowerBinary(context: Context, node: SyntaxNode): Node {
  const { 0: first, 1: token = node, 2: second } = node.children;
  const { start, end } = node;
  const left = lowerExpression(context, first);
  if (token.type === "|>") return lowerCallable(context, node, second, { arguments: [left] });
  if (token.type === "instanceof" && second && isClassName(second))
    return {
      kind: "test",
      value: left,
      type: typeNamed(context.text(second), context.scope),
      start,
      end,
    };
  const right = lowerExpression(context, second);
  const logical = LOGICAL.get(token.type);
  if (logical) return { kind: "logical", operator: logical, left, right, ...named(node, token) };
  return operator(node, EQUALITY.get(token.type) ?? token.type, [left, right], token);
}

function lowerUnary(context: Context, node: SyntaxNode): Node {
  const token = node.children[0] ?? node;
  return operator(node, token.type, operands(context, node), token);
}

/** A conversion makes a new value, and says nothing of its operand, so it is no `cast` node. */
function lowerCast(context: Context, node: SyntaxNode): Node {
  const name = context.text(node.child("type") ?? node).toLowerCase();
  const value = lowerExpression(context, node.child("value"));
  return { ...opaque(node, "value", "cast", [value]), type: CASTS.get(name) ?? primitiveRef(name) };
}

function lowerConditional(context: Context, node: SyntaxNode): Node {
  const condition = lowerExpression(context, node.child("condition"));
  const body = node.child("body");
  const then = body && lowerExpression(context, body);
  const otherwise = lowerExpression(context, node.child("alternative"));
  if (then)
    return { kind: "if", condition, then, else: otherwise, start: node.start, end: node.end };
  const span = named(node, node.find("?") ?? node);
  return { kind: "logical", operator: "??", left: condition, right: otherwise, ...span };
}

function lowerMatch(context: Context, node: SyntaxNode): Node {
  const match = emptySwitch(context, node);
  match.exhaustive = true;
  match.arms = (node.child("body")?.namedChildren ?? []).map((arm): SwitchArm => {
    const conditions = arm.child("conditional_expressions");
    const tests = conditions ? operands(context, conditions) : [];
    return { tests, body: lowerExpression(context, arm.child("return_expression")) };
  });
  return match;
}

/** With the subject `true`, the arms are conditions, and they narrow types as an `if` does. */
export function emptySwitch(context: Context, node: SyntaxNode): SwitchNode {
  const subject = lowerExpression(context, node.child("condition"));
  const empty: SwitchNode = { kind: "switch", arms: [], start: node.start, end: node.end };
  const isTrue =
    subject.kind === "literal" && subject.type === "boolean" && subject.value === "true";
  return isTrue ? empty : { ...empty, subject };
}

function lowerThrow(context: Context, node: SyntaxNode): Node {
  const value = lowerExpression(context, node.firstNamed);
  return { kind: "jump", how: "throw", value, start: node.start, end: node.end };
}

function lowerYield(context: Context, node: SyntaxNode): Node {
  context.frame.generator = true;
  return opaque(
    node,
    "effect",
    "yield",
    operands(context, node.find("array_element_initializer") ?? node),
  );
}

function lowerInclude(context: Context, node: SyntaxNode): Node {
  return opaque(node, "readsLocals", "include", operands(context, node));
}
