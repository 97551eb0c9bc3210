import type { CatchClause, IfNode, JumpNode, Node, TryNode } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { isTypeDeclaration, lowerTypeDeclaration } from "./classes.js";
import { canComplete } from "./completion.js";
import { blockOf, brokenNode, type Context } from "./context.js";
import { lowerChild, lowerExpression, lowerExpressions } from "./expressions.js";
import { lowerFor, lowerForEach, lowerWhile } from "./loops.js";
import { bindMatched, whereMatched } from "./patterns.js";
import { lowerSwitchStatement } from "./switches.js";
import { lowerTypes } from "./types.js";
import {
  declareLocal,
  declareVariable,
  lowerDamage,
  lowerLocalVariables,
  traitsOf,
} from "./variables.js";

export function lowerBlock(context: Context, node: SyntaxNode): Node {
  const statements = context.builder.inScope(() => lowerStatements(context, node.children));
  return blockOf(statements, context.spanOf(node));
}

/** Lowers statements into the current scope. Punctuation among them is passed over. */
export function lowerStatements(context: Context, nodes: readonly SyntaxNode[]): Node[] {
  const statements: Node[] = [];
  for (const node of nodes) {
    if (!node.named) {
      const damage = context.damageAt(node.start);
      if (damage) statements.push(lowerDamage(context, damage));
    } else if (node.type === "local_variable_declaration" && isSound(context, node)) {
      for (const variable of lowerLocalVariables(context, node)) statements.push(variable);
    } else {
      statements.push(lowerStatement(context, node));
    }
  }
  return statements;
}

function isSound(context: Context, node: SyntaxNode): boolean {
  return !node.hasError && !context.isInConflict(node.start);
}

export function lowerStatement(context: Context, node: SyntaxNode): Node {
  if (!isSound(context, node)) {
    return node.hasError ? context.unparsed(node) : lowerDamage(context, context.spanOf(node));
  }
  switch (node.type) {
    case "expression_statement":
      return lowerExpressionStatement(context, node);
    case "block":
      return lowerBlock(context, node);
    case "if_statement":
      return lowerIf(context, node);
    case "return_statement":
      return lowerJump(context, node, "return");
    case "throw_statement":
      // Some `yield`s were respelled as this for the parser.
      return lowerJump(context, node, context.text[node.start] === "y" ? "result" : "throw");
    case "yield_statement":
      return lowerJump(context, node, "result");
    case "break_statement":
      return lowerJump(context, node, "break");
    case "continue_statement":
      return lowerJump(context, node, "continue");
    case "for_statement":
      return lowerFor(context, node);
    case "enhanced_for_statement":
      return lowerForEach(context, node);
    case "while_statement":
    case "do_statement":
      return lowerWhile(context, node);
    case "switch_expression":
      return lowerSwitchStatement(context, node);
    case "try_statement":
    case "try_with_resources_statement":
      return lowerTry(context, node);
    default:
      return lowerRareStatement(context, node);
  }
}

function lowerRareStatement(context: Context, node: SyntaxNode): Node {
  const { start, end } = context.spanOf(node);
  const first = node.firstNamed ?? node;
  switch (node.type) {
    case ";":
      return context.damageAt(start) ? brokenNode(node) : blockOf([], node);
    case "labeled_statement": {
      const body = lowerStatement(context, node.children.at(-1) ?? first);
      return { kind: "label", label: context.textOf(first), body, start, end };
    }
    case "assert_statement": {
      const operands = lowerExpressions(context, node);
      return { kind: "opaque", role: "assertion", name: "assert", operands, start, end };
    }
    case "synchronized_statement": {
      const operands = [lowerExpression(context, first)];
      const name = "synchronized";
      const lock: Node = { kind: "opaque", role: "effect", name, operands, start, end: first.end };
      return blockOf([lock, lowerChildStatement(context, node, "body")], { start, end });
    }
    default:
      if (!isTypeDeclaration(node)) return context.unparsed(node);
      return { kind: "declaration", declaration: lowerTypeDeclaration(context, node), start, end };
  }
}

export function lowerChildStatement(context: Context, parent: SyntaxNode, field: string): Node {
  const child = parent.child(field);
  return child ? lowerStatement(context, child) : context.unparsed(parent);
}

const STATEMENT_EXPRESSIONS = new Set([
  "method_invocation",
  "assignment_expression",
  "update_expression",
  "object_creation_expression",
]);

function lowerExpressionStatement(context: Context, node: SyntaxNode): Node {
  const expression = node.firstNamed ?? node;
  // `switch (x) { … };` is a statement and then an empty one.
  if (expression.type === "switch_expression") return lowerSwitchStatement(context, expression);
  // The grammar allows any expression here, such as the half-typed `order.total;`.
  if (!STATEMENT_EXPRESSIONS.has(expression.type)) return context.unparsed(node);
  return lowerExpression(context, expression);
}

function lowerIf(context: Context, node: SyntaxNode): Node {
  const { start, end } = context.spanOf(node);
  const condition = lowerChild(context, node, "condition");
  const branch = (field: string, value: boolean): Node =>
    whereMatched(context, condition, value, () => lowerChildStatement(context, node, field));
  const lowered: IfNode = { kind: "if", condition, then: branch("consequence", true), start, end };
  if (node.child("alternative")) lowered.else = branch("alternative", false);
  if (context.hasPatternVariables) {
    const thenCompletes = canComplete(lowered.then);
    if (thenCompletes !== canComplete(lowered.else)) bindMatched(context, condition, thenCompletes);
  }
  return lowered;
}

function lowerJump(context: Context, node: SyntaxNode, how: JumpNode["how"]): Node {
  const jump: JumpNode = { kind: "jump", how, start: node.start, end: node.end };
  const operand = node.firstNamed;
  if (!operand) return jump;
  if (how === "break" || how === "continue") jump.label = context.textOf(operand);
  else jump.value = lowerExpression(context, operand);
  return jump;
}

function lowerTry(context: Context, node: SyntaxNode): Node {
  const { start, end } = context.spanOf(node);
  const lowered = context.builder.inScope((): TryNode => {
    const written = node.child("resources")?.namedChildren;
    const resources = written?.map((resource) => lowerResource(context, resource));
    const body = lowerChildStatement(context, node, "body");
    return { kind: "try", ...(resources && { resources }), body, catches: [], start, end };
  });
  lowered.catches = node.findAll("catch_clause").map((clause) => lowerCatch(context, clause));
  const last = node.find("finally_clause")?.lastNamed;
  if (last) lowered.finally = lowerBlock(context, last);
  return lowered;
}

function lowerResource(context: Context, node: SyntaxNode): Node {
  if (!node.child("value")) return lowerExpression(context, node.firstNamed ?? node);
  const variable = declareVariable(context, node);
  return { ...variable, value: lowerChild(context, node, "value"), end: node.end };
}

function lowerCatch(context: Context, node: SyntaxNode): CatchClause {
  const { start, end } = context.spanOf(node);
  const parameter = node.find("catch_formal_parameter") ?? node;
  const types = lowerTypes(context, parameter.find("catch_type"));
  return context.builder.inScope(() => {
    const name = parameter.child("name") ?? parameter;
    const type = types.length === 1 ? types[0] : undefined;
    const final = !type || traitsOf(context, parameter).final;
    const local = declareLocal(context, name, type ?? { kind: "union", members: types }, { final });
    return { types, local, body: lowerChildStatement(context, node, "body"), start, end };
  });
}
