// The shapes of "search for something, and go on only if it is found".
import { storeOf } from "../../analysis/flow/variables.js";
import type { Body } from "../../analysis/index/body.js";
import { comparedWithNull } from "../../analysis/typing/narrowing.js";
import type { CallNode, IfNode, Node } from "../../model/nodes.js";
import { covers, type Span } from "../../model/span.js";
import { contains } from "../../model/walk.js";

export interface Search {
  /** The code that runs only when it succeeds. */
  then: Span;
  /** Whether a node stands for what was found, or for its position. */
  isFound: (node: Node) => boolean;
  /** The variables that it looks in, as `rootOf` names them. */
  places: (string | undefined)[];
  /** It goes through items. What a look-up gives may just as well have been made. */
  scans?: boolean;
}

/** The search whose success this node tests. */
export function searchAt(node: Node, body: Body): Search | undefined {
  switch (node.kind) {
    case "if":
      return node.else ? undefined : (scanTestedBy(node, body) ?? lookUpTestedBy(node, body));
    // `val item = find(key) ?: return`
    case "declare": {
      const { value } = node;
      if (value?.kind !== "logical" || !jumps(value.right, "return")) return undefined;
      return searchHeldBy(node.local, { start: node.end, end: body.root.end }, body);
    }
    case "assign":
      return safeAccessIn(node.target, node, body);
    case "call":
      return safeAccessIn(node.callee, node, body);
    default:
      return undefined;
  }
}

/** The variable that a chain of members, calls and indices starts from. */
export function rootOf(node: Node | undefined): string | undefined {
  switch (node?.kind) {
    case "local":
      return `#${node.local}`;
    case "name":
      return node.name;
    case "member":
      return node.object.kind === "this" ? node.name : rootOf(node.object);
    case "call":
      return rootOf(node.callee);
    case "operator":
    case "opaque":
      return rootOf(node.operands[0]);
    default:
      return undefined;
  }
}

/** `for (item : items) if (item.key == wanted) { …; break; }`, or the same with `continue`. */
function scanTestedBy(test: IfNode, body: Body): Search | undefined {
  const loop = body.findAbove(test, isRepeated);
  if (!loop || !mentionsParameter(test.condition, body)) return undefined;
  const skips = jumps(test.then, "continue");
  const then = skips ? { start: test.end, end: loop.end } : test.then;
  const stops = body.nodes.some(
    (node) => node.kind === "jump" && node.how !== "continue" && covers(then, node.start),
  );
  // Without an exit it is a filter, for which finding nothing is no failure, unless it looks for one key.
  if (!stops && equalityOf(test.condition) !== !skips) return undefined;
  const isFound = (node: Node): boolean =>
    node.kind === "local" && variesIn(loop, node.local, body);
  if (!contains(test.condition, isFound)) return undefined;
  const header = loop.kind === "forEach" ? loop.items : body.parentOf(loop);
  const places = body.nodes
    .filter((node) => covers(test.condition, node.start) || isInHeader(node, loop))
    .map(rootOf);
  return { then, isFound, places: [rootOf(header), ...places], scans: true };
}

/** A lambda that tests its parameter is taken for the body of a `forEach`. */
function isRepeated(node: Node): node is Node {
  return node.kind === "loop" || node.kind === "forEach" || node.kind === "lambda";
}

function isInHeader(node: Node, loop: Node): boolean {
  return loop.kind === "loop" && loop.condition !== undefined && covers(loop.condition, node.start);
}

/** It is given each item in turn, or it is the iterator that the loop asks. */
function variesIn(loop: Node, id: number, body: Body): boolean {
  if (loop.kind === "lambda") return loop.parameters.includes(id);
  const { reads = [], writes = [] } = body.variables.get(id) ?? {};
  return (
    writes.some((write) => covers(loop, write.start)) ||
    (writes.length > 0 && reads.some((read) => isInHeader(read, loop)))
  );
}

/** True for a test that two things are equal, and false for one that they differ. */
function equalityOf(condition: Node): boolean | undefined {
  if (condition.kind === "call") return calledName(condition).startsWith("equals") || undefined;
  if (condition.kind !== "operator") return undefined;
  const { operator, operands } = condition;
  if (operator === "==" || operator === "!=") return operator === "==";
  const inner = operator === "!" && operands[0] ? equalityOf(operands[0]) : undefined;
  return inner === undefined ? undefined : !inner;
}

/** `item = find(wanted); if (item != null) …`, or the same with an early return. */
function lookUpTestedBy(test: IfNode, body: Body): Search | undefined {
  const { tested, present } = presenceIn(test.condition);
  if (!present && !jumps(test.then, "return")) return undefined;
  const then = present ? test.then : { start: test.end, end: body.root.end };
  if (tested.kind === "local" || tested.kind === "declare")
    return searchHeldBy(tested.local, then, body);
  if (!isLookUp(tested, body)) return undefined;
  // `if (map.containsKey(key)) map.get(key).change()` looks twice.
  const places = placesOf(tested);
  const isFound = (node: Node): boolean => isLookUp(node, body) && places.includes(rootOf(node));
  return { then, isFound, places: [] };
}

/** What a condition asks about, and whether it holds when that is there. */
function presenceIn(condition: Node): { tested: Node; present: boolean } {
  if (condition.kind === "block" && condition.statements[0])
    return presenceIn(condition.statements[0]);
  const [first, second] = condition.kind === "operator" ? condition.operands : [];
  if (condition.kind !== "operator" || !first) return { tested: condition, present: true };
  if (condition.operator === "!") {
    const { tested, present } = presenceIn(first);
    return { tested, present: !present };
  }
  if (!second || !["==", "!=", "<", ">", ">="].includes(condition.operator) || !isSentinel(second))
    return {
      tested: comparedWithNull(condition) ?? condition,
      present: equalityOf(condition) !== true,
    };
  return { tested: first, present: condition.operator !== "==" && condition.operator !== "<" };
}

/** What a search gives when it fails: null, `false`, a position before the first, or the end. */
function isSentinel(node: Node): boolean {
  if (node.kind === "operator") return node.operator === "-" && node.operands.every(isSentinel);
  if (node.kind === "call") return /end$/i.test(calledName(node));
  return (
    node.kind === "literal" && (node.type === "null" || /^(false|-?[01])$/i.test(node.value ?? ""))
  );
}

/** `find(key)?.change()` and `find(key).ifPresent(…)`. */
function safeAccessIn(subject: Node, statement: Node, body: Body): Search | undefined {
  if (subject.kind !== "member" || (subject.via !== "?." && subject.name !== "ifPresent"))
    return undefined;
  const { object } = subject;
  if (object.kind === "local") return searchHeldBy(object.local, statement, body);
  return isLookUp(object, body)
    ? { then: statement, isFound: (node) => node === object, places: [] }
    : undefined;
}

function searchHeldBy(id: number, then: Span, body: Body): Search | undefined {
  const isFound = (node: Node): boolean => node.kind === "local" && node.local === id;
  const writes = body.variables.get(id)?.writes ?? [];
  const [write, again] = writes;
  if (again)
    return writes.some((each) => isInScan(each, body)) ? { then, isFound, places: [] } : undefined;
  const store = write && storeOf(write, body);
  const value = (store?.kind === "declare" || store?.kind === "assign") && store.value;
  return value && isLookUp(value, body) ? { then, isFound, places: placesOf(value) } : undefined;
}

/** In a loop that compares something with a parameter, to go on or to keep what it came to. */
function isInScan(write: Node, body: Body): boolean {
  const loop = body.findAbove(write, isRepeated);
  const compares = (node: Node): boolean =>
    equalityOf(node) !== undefined && mentionsParameter(node, body);
  return loop !== undefined && contains(loop, compares);
}

/** A call or an index that is given a parameter as the key, or a chain that goes on from one. */
function isLookUp(value: Node, body: Body): boolean {
  const isKey = (key: Node): boolean => mentionsParameter(key, body);
  switch (value.kind) {
    case "logical":
      return isLookUp(value.left, body);
    case "call":
      return (
        value.arguments.some(isKey) ||
        (value.callee.kind === "member" && isLookUp(value.callee.object, body))
      );
    case "operator":
      return value.operator === "[]" && value.operands.slice(1).some(isKey);
    default:
      return false;
  }
}

function placesOf(lookUp: Node): (string | undefined)[] {
  if (lookUp.kind === "logical") return placesOf(lookUp.left);
  return [lookUp, ...(lookUp.kind === "call" ? lookUp.arguments : [])].map(rootOf);
}

function calledName({ callee }: CallNode): string {
  return callee.kind === "name" || callee.kind === "member" ? callee.name : "";
}

function jumps(code: Node, how: "return" | "continue"): boolean {
  return contains(code, (node) => node.kind === "jump" && node.how === how);
}

function mentionsParameter(root: Node, body: Body): boolean {
  return contains(
    root,
    (node) =>
      node.kind === "local" &&
      body.local(node.local).parameter !== undefined &&
      !body.definitionOf(node.local),
  );
}
