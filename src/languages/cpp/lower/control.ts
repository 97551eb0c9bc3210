// Branches and loops. Each is lowered in a scope that its caller opens.
import type { LoopNode, Node, SwitchArm } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { branchesOf, inBranch, type Lowering } from "./context.js";
import { readDeclarator } from "./declarators.js";
import { lowerExpression, lowerPart } from "./expressions.js";
import { lowerVariable, lowerVariables } from "./locals.js";
import { addStatement, blockOf, lowerStatement } from "./statements.js";
import { baseTypeOf } from "./types.js";

export function lowerIf(context: Lowering, node: SyntaxNode): Node {
  const before: Node[] = [];
  const condition = lowerCondition(context, node, before);
  const then = lowerBody(context, node, "consequence");
  const other = node.child("alternative")?.firstNamed;
  const otherwise = other && { else: lowerStatement(context, other) };
  const statement: Node = { kind: "if", condition, then, ...otherwise, ...context.span(node) };
  return after(context, node, before, statement);
}

export function lowerLoop(context: Lowering, node: SyntaxNode): Node {
  const before: Node[] = [];
  const initialiser = node.child("initializer");
  if (initialiser?.type === "declaration") lowerVariables(context, initialiser, before);
  else if (initialiser) before.push(lowerExpression(context, initialiser));
  const eachTurn: Node[] = [];
  const test = node.child("condition") && lowerCondition(context, node, eachTurn);
  const update = node.child("update");
  const step = update && lowerExpression(context, update);
  const loop: LoopNode = { kind: "loop", body: lowerBody(context, node), ...context.span(node) };
  if (test && eachTurn.length === 0) loop.condition = test;
  else if (test) {
    const { start, end } = test;
    loop.condition = { kind: "block", statements: [...eachTurn, test], yields: true, start, end };
  }
  if (step) loop.step = step;
  if (node.type === "do_statement") loop.bodyFirst = true;
  return after(context, node, before, loop);
}

export function lowerForEach(context: Lowering, node: SyntaxNode): Node {
  const before: Node[] = [];
  const initialiser = node.child("initializer");
  if (initialiser) addStatement(context, initialiser, before);
  const items = lowerPart(context, node, node.child("right"));
  const child = node.child("declarator");
  if (!child) return context.opaque("broken", node);
  const declarator = readDeclarator(context, baseTypeOf(context, node), child);
  const item = { ...lowerVariable(context, node, child, declarator), ...context.span(child) };
  const body = lowerBody(context, node);
  return after(context, node, before, {
    kind: "forEach",
    item,
    items,
    body,
    ...context.span(node),
  });
}

export function lowerSwitch(context: Lowering, node: SyntaxNode): Node {
  const before: Node[] = [];
  const subject = lowerCondition(context, node, before);
  const arms: SwitchArm[] = [];
  // Only declarations can stand before the first label.
  let statements = before;
  const add = (child: SyntaxNode): void => {
    if (child.type === "preproc_if" && holdsCase(child)) {
      for (const branch of branchesOf(context, child))
        inBranch(context, branch, () => branch.contents.forEach(add));
      return;
    }
    if (child.type === "case_statement") {
      const value = child.child("value");
      const tests = value ? [lowerExpression(context, value)] : [];
      statements = [];
      arms.push({ tests, body: blockOf(context, child, statements) });
    }
    addStatement(context, child, statements);
    const body = arms.at(-1)?.body;
    if (body) body.end = Math.max(body.end, context.span(child).end);
  };
  node.child("body")?.namedChildren.forEach(add);
  const span = context.span(node);
  return after(context, node, before, {
    kind: "switch",
    subject,
    arms,
    fallsThrough: true,
    ...span,
  });
}

function holdsCase(group: SyntaxNode): boolean {
  return group.children.some(
    (child) =>
      child.type === "case_statement" || (child.type.startsWith("preproc_") && holdsCase(child)),
  );
}

/** Adds an init-statement, or a variable that the condition declares, to `before`. */
function lowerCondition(context: Lowering, node: SyntaxNode, before: Node[]): Node {
  const clause = node.child("condition");
  if (clause?.type !== "condition_clause") return lowerPart(context, node, clause);
  const initialiser = clause.child("initializer");
  if (initialiser) addStatement(context, initialiser, before);
  const value = clause.child("value");
  if (value?.type !== "declaration") return lowerPart(context, clause, value);
  lowerVariables(context, value, before);
  const declared = before.at(-1);
  return declared?.kind === "declare"
    ? { kind: "local", local: declared.local, ...context.span(value) }
    : context.opaque("value", value);
}

function lowerBody(context: Lowering, node: SyntaxNode, field = "body"): Node {
  const body = node.child(field);
  return body ? lowerStatement(context, body) : context.opaque("broken", node);
}

function after(context: Lowering, node: SyntaxNode, before: Node[], statement: Node): Node {
  return before.length === 0 ? statement : blockOf(context, node, [...before, statement]);
}
