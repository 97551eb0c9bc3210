import type { CatchClause, JumpNode, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { mayDeclare } from "./ambiguities.js";
import { isTypeSpecifier } from "./classes.js";
import type { Lowering } from "./context.js";
import { lowerForEach, lowerIf, lowerLoop, lowerSwitch } from "./control.js";
import { lowerParameters } from "./declarators.js";
import { lowerAll, lowerExpression } from "./expressions.js";
import { lowerHiddenVariable, lowerLocalDeclaration, lowerVariables } from "./locals.js";
import { lowerPlatforms } from "./platforms.js";

/** One statement in a scope of its own, such as a branch or a loop's body. */
export function lowerStatement(context: Lowering, node: SyntaxNode): Node {
  const statements: Node[] = [];
  context.builder.inScope(() => {
    if (node.type === "compound_statement") addBlockContents(context, node, statements);
    else addStatement(context, node, statements);
  });
  const isSingle = node.type !== "compound_statement" && statements.length === 1;
  return isSingle && statements[0] ? statements[0] : blockOf(context, node, statements);
}

export function blockOf(context: Lowering, node: Span, statements: Node[]): Node {
  const { start, end } = context.span(node);
  return { kind: "block", statements, start, end };
}

function addBlockContents(context: Lowering, block: SyntaxNode, into: Node[]): void {
  for (const child of block.children) {
    // Code that the preprocessor left out could do anything.
    for (let gap = context.takeSkipped(child.start); gap; gap = context.takeSkipped(child.start))
      into.push({ kind: "opaque", role: "broken", operands: [], start: gap.start, end: gap.end });
    if (child.named) addStatement(context, child, into);
  }
}

export function addStatement(context: Lowering, node: SyntaxNode, into: Node[]): void {
  if (node.hasError && isBroken(node)) return void into.push(context.opaque("broken", node));
  switch (node.type) {
    case "expression_statement":
      if (node.firstNamed) into.push(lowerExpressionStatement(context, node.firstNamed));
      return;
    case "declaration":
      return lowerVariables(context, node, into);
    case "init_statement":
    case "attributed_statement":
    case "case_statement":
      for (const child of node.children)
        if (child.named && child.field === "") addStatement(context, child, into);
      return;
    case "labeled_statement":
      return addLabelled(context, node, into);
    case "preproc_if":
      return lowerPlatforms(context, node, into);
    case "type_definition":
    case "alias_declaration":
    case "using_declaration":
    case "namespace_alias_definition":
      return lowerLocalDeclaration(context, node, into);
    case "function_definition":
      return addMacroBlock(context, node, into);
    default:
      if (isTypeSpecifier(node)) lowerLocalDeclaration(context, node, into);
      else into.push(lowerSingle(context, node));
  }
}

/** An error in a nested block or statement costs only that. */
function isBroken(node: SyntaxNode): boolean {
  if (node.type === "ERROR" || node.missing) return true;
  if (node.type === "compound_statement" || node.type.startsWith("preproc_")) return false;
  return node.children.some(
    (child) => child.hasError && !child.type.endsWith("_statement") && isBroken(child),
  );
}

function lowerExpressionStatement(context: Lowering, node: SyntaxNode): Node {
  const expression = lowerHiddenVariable(context, node) ?? lowerExpression(context, node);
  if (expression.kind === "call" && mayDeclare(node)) expression.mayDeclare = true;
  return expression;
}

function lowerSingle(context: Lowering, node: SyntaxNode): Node {
  switch (node.type) {
    case "compound_statement":
      return lowerStatement(context, node);
    case "if_statement":
      return context.builder.inScope(() => lowerIf(context, node));
    case "switch_statement":
      return context.builder.inScope(() => lowerSwitch(context, node));
    case "for_statement":
    case "while_statement":
    case "do_statement":
      return context.builder.inScope(() => lowerLoop(context, node));
    case "for_range_loop":
      return context.builder.inScope(() => lowerForEach(context, node));
    case "try_statement":
    case "seh_try_statement":
      return lowerTry(context, node);
    case "return_statement":
    case "co_return_statement":
      return jump(context, node, "return");
    case "throw_statement":
      return jump(context, node, "throw");
    case "break_statement":
      return jump(context, node, "break");
    case "continue_statement":
      return jump(context, node, "continue");
    case "goto_statement": {
      const label = context.text(node.child("label") ?? node);
      return { kind: "jump", how: "goto", label, ...context.span(node) };
    }
    case "co_yield_statement":
      return context.opaque("effect", node, lowerAll(context, node), "yield");
    case "static_assert_declaration":
      return context.opaque("unevaluated", node, lowerAll(context, node), "static_assert");
    default:
      return context.opaque("broken", node);
  }
}

function jump(context: Lowering, node: SyntaxNode, how: JumpNode["how"]): Node {
  const result: JumpNode = { kind: "jump", how, ...context.span(node) };
  if (node.firstNamed) result.value = lowerExpression(context, node.firstNamed);
  return result;
}

/** What follows a label stays in the block's scope, since it may declare a variable. */
function addLabelled(context: Lowering, node: SyntaxNode, into: Node[]): void {
  const name = node.child("label");
  const statement = node.lastNamed;
  const statements: Node[] = [];
  if (statement && statement !== name) addStatement(context, statement, statements);
  const [body = blockOf(context, node, []), ...rest] = statements;
  into.push(
    { kind: "label", label: context.text(name ?? node), body, ...context.span(node) },
    ...rest,
  );
}

/** `for_each(item, list) { … }`, with a macro that was never seen, parses as a function. */
function addMacroBlock(context: Lowering, node: SyntaxNode, into: Node[]): void {
  const block = node.child("body");
  const head = context.opaque("broken", { start: node.start, end: block?.start ?? node.end });
  if (!block) return void into.push(head);
  const body = context.builder.inScope(() => {
    // The macro may declare any name that it is given.
    for (const name of context.text({ start: node.start, end: block.start }).split(/\W+/))
      if (context.findLocal(name) === undefined && name !== "")
        context.builder.declare({ name, at: head.start, type: { kind: "unknown" }, shared: true });
    return lowerStatement(context, block);
  });
  into.push({ kind: "loop", condition: head, body, ...context.span(node) });
}

function lowerTry(context: Lowering, node: SyntaxNode): Node {
  const body = lowerBlockOf(context, node);
  const clauses = [...node.findAll("catch_clause"), ...node.findAll("seh_except_clause")];
  const catches = clauses.map((clause) =>
    context.builder.inScope(() => lowerCatch(context, clause)),
  );
  const last = node.find("seh_finally_clause");
  const cleanUp = last && { finally: lowerBlockOf(context, last) };
  return { kind: "try", body, catches, ...cleanUp, ...context.span(node) };
}

function lowerBlockOf(context: Lowering, node: SyntaxNode): Node {
  const block = node.child("body");
  return block ? lowerStatement(context, block) : context.opaque("broken", node);
}

function lowerCatch(context: Lowering, node: SyntaxNode): CatchClause {
  const [caught] = lowerParameters(context, node.child("parameters"));
  const type = caught?.type;
  const local =
    caught?.at !== undefined && type
      ? { local: context.builder.declare({ name: caught.name, at: caught.at, type, shared: true }) }
      : undefined;
  const body = lowerBlockOf(context, node);
  return { types: type ? [type] : [], ...local, body, ...context.span(node) };
}
