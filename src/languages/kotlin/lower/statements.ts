import type { BlockNode, CatchClause, JumpNode, Node, SwitchArm } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { brokenNode, computed, type Context } from "./context.js";
import { isDeclaration, lowerDeclaration } from "./declarations.js";
import { lowerChild, lowerExpression } from "./expressions.js";
import { declaration, lowerInitialiser, lowerLocalVariable, lowerTargets } from "./variables.js";

const LOOPS = new Set(["for_statement", "while_statement", "do_while_statement"]);

/** Lowers the statements between a node's braces, in the current scope. */
export function lowerBlock(context: Context, node: SyntaxNode, yields: boolean): BlockNode {
  const { start } = context.first(node);
  const { end } = context.last(node);
  const statements: Node[] = [];
  for (const child of node.children) {
    if (!child.named || child.type === "lambda_parameters") continue;
    statements.push(...context.takeBroken(start, context.first(child).start));
    const statement = lowerStatement(context, child);
    statements.push(context.isInConflict(child) ? brokenNode(statement, [statement]) : statement);
  }
  statements.push(...context.takeBroken(start, end - 1));
  return yields
    ? { kind: "block", statements, yields, start, end }
    : { kind: "block", statements, start, end };
}

export function lowerStatement(context: Context, node: SyntaxNode): Node {
  if (node.hasError) return brokenNode(context.span(node));
  if (node.type === "property_declaration") return lowerLocalVariable(context, node);
  if (isDeclaration(node)) {
    const span = context.span(node);
    const declared = lowerDeclaration(context, node, undefined);
    return declared ? { kind: "declaration", declaration: declared, ...span } : brokenNode(span);
  }
  const { lead } = context.first(node);
  if (!lead) return lowerExpression(context, node);
  const span = context.span(node);
  const annotations = context.takeAnnotations(node);
  const label = LOOPS.has(node.type) ? lead.label : undefined;
  if (lead.operators.length === 0 && lead.label === undefined) context.takeLead(node);
  let body = lowerExpression(context, node);
  if (label !== undefined) body = { kind: "label", label, body, ...span };
  return annotations.length > 0 ? { kind: "annotated", annotations, body, ...span } : body;
}

/** A block or a single statement, as a branch or a loop has. */
function lowerBranch(
  context: Context,
  node: SyntaxNode | undefined,
  yields: boolean,
  around: Span,
): Node {
  if (!node?.named) return { kind: "block", statements: [], start: around.end, end: around.end };
  return context.builder.inScope(() =>
    node.type === "block" ? lowerBlock(context, node, yields) : lowerStatement(context, node),
  );
}

function after(node: SyntaxNode, type: string): SyntaxNode | undefined {
  const position = node.children.findIndex((child) => child.type === type);
  return position < 0 ? undefined : node.children[position + 1];
}

export function lowerControl(context: Context, node: SyntaxNode, span: Span): Node {
  switch (node.type) {
    case "if_expression": {
      const condition = lowerChild(context, node, 2);
      const then = lowerBranch(context, after(node, ")"), true, span);
      const otherwise = after(node, "else");
      if (!otherwise) return { kind: "if", condition, then, ...span };
      return {
        kind: "if",
        condition,
        then,
        else: lowerBranch(context, otherwise, true, span),
        ...span,
      };
    }
    case "return_expression":
      return lowerReturn(context, node, span);
    case "throw_expression":
      return { kind: "jump", how: "throw", value: lowerChild(context, node, -1), ...span };
    case "when_expression":
      return context.builder.inScope(() => lowerWhen(context, node, span));
    case "try_expression":
      return lowerTry(context, node, span);
    case "for_statement":
      return context.builder.inScope(() => lowerFor(context, node, span));
    case "while_statement": {
      const condition = lowerChild(context, node, 2);
      return {
        kind: "loop",
        condition,
        body: lowerBranch(context, after(node, ")"), false, span),
        ...span,
      };
    }
    case "do_while_statement":
      return context.builder.inScope(() => lowerDoWhile(context, node, span));
    default:
      return brokenNode(span);
  }
}

function lowerReturn(context: Context, node: SyntaxNode, span: Span): Node {
  const jump: JumpNode = { kind: "jump", how: "return", ...span };
  if (node.children.length > 1) jump.value = lowerChild(context, node, -1);
  const { label } = context.first(node);
  const target = context.closures.findLast((closure) =>
    label ? closure.label === label : closure.isFunction,
  );
  if (target?.label) jump.label = target.label;
  else if (context.closures.length > 0) jump.nonLocal = true;
  return jump;
}

function lowerWhen(context: Context, node: SyntaxNode, span: Span): Node {
  const head = node.find("when_subject");
  const variable = head?.find("variable_declaration");
  const declared =
    head &&
    variable &&
    declaration(context, variable, lowerInitialiser(context, head), context.span(head));
  const subject: Node | undefined =
    declared?.kind === "declare"
      ? { kind: "local", local: declared.local, start: declared.start, end: declared.start }
      : (declared ?? (head && lowerChild(context, head, -2)));
  const arms = node.findAll("when_entry").map((entry) => lowerArm(context, entry));
  for (const body of context.takeBroken(span.start, span.end - 1))
    arms.push({ tests: [computed([], body)], body });
  const lowered: Node = { kind: "switch", ...(subject && { subject }), arms, ...span };
  if (declared?.kind !== "declare") return lowered;
  return { kind: "block", statements: [declared, lowered], yields: true, ...span };
}

function lowerArm(context: Context, entry: SyntaxNode): SwitchArm {
  const tests: Node[] = [];
  let guard: Node | undefined;
  let isGuard = false;
  for (const child of entry.children) {
    if (child.type === "->") break;
    if (!child.named) isGuard = context.first(child).is("if");
    else if (isGuard) guard = lowerExpression(context, child);
    else if (!context.first(child).is("else")) tests.push(lowerArmTest(context, child));
  }
  // `else if` is no default: it is selected by its guard alone.
  if (guard && tests.length === 0) tests.push(computed([], guard));
  const body = lowerBranch(context, after(entry, "->"), true, context.span(entry));
  return guard ? { tests, guard, body } : { tests, body };
}

function lowerArmTest(context: Context, node: SyntaxNode): Node {
  const span = context.span(node);
  if (node.type === "range_test") return computed([lowerChild(context, node, -1)], span);
  if (node.type !== "type_test") return lowerExpression(context, node);
  const test: Node = { kind: "test", type: context.typeIn(node) ?? { kind: "unknown" }, ...span };
  const { text, start: at, end: atEnd } = context.first(node);
  return text === "is"
    ? test
    : { kind: "operator", operator: "!", operands: [test], at, atEnd, ...span };
}

function lowerTry(context: Context, node: SyntaxNode, span: Span): Node {
  const body = lowerBranch(context, node.find("block"), true, span);
  const catches = node.findAll("catch_block").map((clause) =>
    context.builder.inScope((): CatchClause => {
      const type = context.typeIn(clause) ?? { kind: "unknown" };
      const local = context.declare(context.first(clause.find("identifier") ?? clause), type);
      const place = context.span(clause);
      return {
        types: [type],
        local,
        body: lowerBranch(context, clause.find("block"), true, place),
        ...place,
      };
    }),
  );
  const last = node.find("finally_block")?.find("block");
  return {
    kind: "try",
    body,
    catches,
    ...(last && { finally: lowerBranch(context, last, false, span) }),
    ...span,
  };
}

function lowerFor(context: Context, node: SyntaxNode, span: Span): Node {
  const items = lowerChild(context, node, 4);
  const variable = node.children[2] ?? node;
  const item =
    variable.type === "variable_declaration"
      ? declaration(context, variable, undefined, context.span(variable))
      : lowerTargets(context, variable);
  return {
    kind: "forEach",
    item,
    items,
    body: lowerBranch(context, after(node, ")"), false, span),
    ...span,
  };
}

/** The condition sees the body's variables. */
function lowerDoWhile(context: Context, node: SyntaxNode, span: Span): Node {
  const code = node.children[1];
  const body =
    code?.type === "block"
      ? lowerBlock(context, code, false)
      : lowerBranch(context, code, false, span);
  return { kind: "loop", body, condition: lowerChild(context, node, -2), bodyFirst: true, ...span };
}
