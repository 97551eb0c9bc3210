import type { Node } from "./nodes.js";

type Visit = (child: Node) => void;

/** Visits the direct children in the order that they run. A local class's bodies are not among them. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "literal":
    case "local":
    case "name":
    case "this":
    case "type":
    case "declaration":
      return;
    case "member":
      return each(visit, node.object, node.computed);
    case "call":
      visit(node.callee);
      return all(visit, node.arguments);
    case "new":
      each(visit, node.operand);
      all(visit, node.arguments);
      return each(visit, node.declaration);
    case "operator":
    case "opaque":
      return all(visit, node.operands);
    case "logical":
      return each(visit, node.left, node.right);
    case "assign":
      return each(visit, node.value, node.target);
    case "cast":
    case "discard":
    case "declare":
    case "jump":
      return each(visit, node.value);
    case "test":
      each(visit, node.value);
      return all(visit, node.bindings);
    case "lambda":
      all(visit, node.captures);
      return visit(node.body);
    case "reference":
      return visit(node.target);
    case "list":
      all(visit, node.keys);
      return all(visit, node.items);
    case "destructure":
      each(visit, node.value);
      return all(visit, node.targets);
    default:
      return forEachPartOfStatement(node, visit);
  }
}

function forEachPartOfStatement(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "block":
      return all(visit, node.statements);
    case "if":
      return each(visit, node.condition, node.then, node.else);
    case "switch":
      each(visit, node.subject);
      for (const arm of node.arms) {
        all(visit, arm.tests);
        each(visit, arm.guard, arm.body);
      }
      return;
    case "loop":
      return each(visit, node.condition, node.body, node.step);
    case "forEach":
      each(visit, node.items, node.key, node.item);
      return visit(node.body);
    case "try":
      all(visit, node.resources);
      visit(node.body);
      for (const clause of node.catches) visit(clause.body);
      return each(visit, node.finally);
    case "label":
    case "annotated":
      return visit(node.body);
  }
}

function each(visit: Visit, first?: Node, second?: Node, third?: Node): void {
  if (first) visit(first);
  if (second) visit(second);
  if (third) visit(third);
}

function all(visit: Visit, nodes: Node[] | undefined): void {
  if (nodes) for (const node of nodes) visit(node);
}

/** Visits `root` and all below it, parents first. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const step = (node: Node): void => {
    if (visit(node) !== false) forEachChild(node, step);
  };
  step(root);
}

/** Whether `root` or anything below it passes the test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}
