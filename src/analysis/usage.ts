import type { LambdaNode, Node } from "../model/nodes.js";
import type { Body } from "./index/body.js";
import { markerAmong } from "./policy/markers.js";
import { callableOf } from "./types/callable.js";
import { resolveType } from "./types/resolve-type.js";
import { finalExpectedType, givesValueTo } from "./typing/expected.js";

/** What becomes of a node's value. `by` is the node that decides it. */
export type Usage =
  | { kind: "dropped"; by: Node }
  /** Dropped on purpose. */
  | { kind: "discarded"; by: Node }
  /** Put in a local variable, and nothing else. */
  | { kind: "stored"; by: Node; local: number }
  /** The value of a lambda that may or may not be wanted. */
  | { kind: "offered"; by: Node }
  | { kind: "used" };

const USED: Usage = { kind: "used" };
const UNREAD_ON_PURPOSE = /^\$?(_$|unused|ignored)/i;

export function usageOf(node: Node, body: Body): Usage {
  const usage = node.kind === "reference" ? usageOfResult(node, body) : usageOfValue(node, body);
  return usage !== USED && !isJudged(node, body) ? USED : usage;
}

/** Code that is never run, or that did not parse, is not. */
export function isJudged(node: Node, body: Body): boolean {
  return !body.hasOpaqueParts || !body.findAbove(node, hidesCode);
}

function hidesCode(node: Node): node is Node {
  return node.kind === "opaque" && (node.role === "unevaluated" || node.role === "broken");
}

function usageOfValue(node: Node, body: Body): Usage {
  let child = node;
  for (let parent = body.parentOf(child); parent; child = parent, parent = body.parentOf(parent)) {
    const usage = usageIn(parent, child, body);
    if (usage) return usage;
  }
  return USED;
}

/** Nothing when the child's value goes wherever the parent's does. */
function usageIn(parent: Node, child: Node, body: Body): Usage | undefined {
  switch (parent.kind) {
    case "block":
      return givesValueTo(parent, child) ? undefined : droppedBy(parent);
    case "if":
    case "switch":
    case "label":
    case "annotated":
      return givesValueTo(parent, child) ? undefined : USED;
    case "try":
      return child === parent.finally
        ? droppedBy(parent)
        : givesValueTo(parent, child)
          ? undefined
          : USED;
    case "loop":
      return child === parent.condition ? USED : droppedBy(parent);
    case "forEach":
      return child === parent.body ? droppedBy(parent) : USED;
    case "lambda":
      return child === parent.body ? usageOfResult(parent, body) : USED;
    case "discard":
      return { kind: "discarded", by: parent };
    case "declare":
      return parent.delegated ? USED : usageInLocal(parent.local, parent, body);
    case "assign": {
      const stores =
        child === parent.value && parent.operator === "=" && parent.target.kind === "local";
      if (!stores || usageOfValue(parent, body).kind !== "dropped") return USED;
      return parent.target.kind === "local"
        ? usageInLocal(parent.target.local, parent, body)
        : USED;
    }
    case "logical":
    case "cast":
    case "operator":
    case "test":
      return body.resolver.semantics.passesDrop?.(parent, child, body) ? undefined : USED;
    default:
      return USED;
  }
}

function droppedBy(by: Node): Usage {
  return { kind: "dropped", by };
}

function usageInLocal(id: number, by: Node, body: Body): Usage {
  return isUnreadOnPurpose(id, by, body)
    ? { kind: "discarded", by }
    : { kind: "stored", by, local: id };
}

export function isUnreadOnPurpose(id: number, at: Node, body: Body): boolean {
  const { name, annotations } = body.local(id);
  return (
    UNREAD_ON_PURPOSE.test(name) ||
    markerAmong(annotations, "discard", { node: at, body }, body.resolver) !== undefined
  );
}

/** What becomes of the result of a lambda, or of the function that a reference names. */
function usageOfResult(literal: LambdaNode | Node, body: Body): Usage {
  const written = literal.kind === "lambda" && literal.result;
  const result = written
    ? resolveType(written, { node: literal, body }, body.resolver)
    : callableOf(finalExpectedType(literal, body), body.resolver)?.result;
  return { kind: result?.kind === "void" && !result.nullable ? "dropped" : "offered", by: literal };
}

/** A named call, a construction or a reference: what `droppedCalls` counts. */
export function isCall(node: Node): node is Node & { kind: "call" | "new" | "reference" } {
  return (
    node.kind === "call" ||
    node.kind === "reference" ||
    (node.kind === "new" && node.form !== "delegate")
  );
}

/** Whether a node could call something: a call, or what some language treats as one. */
export function mayCall(node: Node): boolean {
  switch (node.kind) {
    case "operator":
    case "logical":
    case "assign":
    case "cast":
    case "name":
    case "member":
      return true;
    default:
      return isCall(node);
  }
}
