import type { LocalNode, Node } from "../../model/nodes.js";
import type { Body } from "../index/body.js";
import { declaredTypeOfLocal } from "../typing/locals.js";
import type { Step } from "./graph.js";

/** Everything that one body does with one of its locals. */
export interface Variable {
  id: number;
  /** Every mention that is not the plain target of an assignment. */
  reads: LocalNode[];
  /** The `declare` nodes and the assigned mentions. */
  writes: Node[];
}

/** Steps walked for one question. Past that, a read is assumed, so that the cost stays near linear. */
const MAX_STEPS = 5000;
/** Mentions of one variable. Each may be asked about, so with more it is not followed at all. */
const MAX_MENTIONS = 300;

export function collectVariables(body: Body): Map<number, Variable> {
  const variables = new Map<number, Variable>();
  for (const node of body.nodes) {
    if (node.kind !== "local" && node.kind !== "declare") continue;
    let variable = variables.get(node.local);
    if (!variable)
      variables.set(node.local, (variable = { id: node.local, reads: [], writes: [] }));
    if (node.kind === "declare" || isOverwritten(node, body)) variable.writes.push(node);
    else variable.reads.push(node);
  }
  return variables;
}

/** The node that does one of a variable's `writes`: a declaration, an assignment or a loop. */
export function storeOf(write: Node, body: Body): Node | undefined {
  return write.kind === "declare" ? write : body.parentOf(write);
}

/** Whether a node is given a new value without its old one being looked at. */
export function isOverwritten(node: Node, body: Body): boolean {
  const parent = body.parentOf(node);
  switch (parent?.kind) {
    case "assign":
      return parent.target === node && (parent.operator === "=" || parent.operator === "=&");
    case "destructure":
      return parent.value !== node;
    case "forEach":
      return parent.item === node || parent.key === node;
    default:
      return false;
  }
}

export function isFollowed({ reads, writes }: Variable): boolean {
  return reads.length + writes.length <= MAX_MENTIONS;
}

/**
 * Whether the flow graph shows all that can read the variable: no alias, closure or caller can.
 * `isBrief` tells the mentions whose alias is known to end with their call.
 */
export function isPrivateTo(
  variable: Variable,
  body: Body,
  isBrief?: (mention: Node) => boolean,
): boolean {
  if (!isFollowed(variable)) return false;
  const { id, reads, writes } = variable;
  const local = body.local(id);
  if (local.shared || local.body !== body.index || body.hidesUses || usedByLocalClass(id, body))
    return false;
  if (declaredTypeOfLocal(id, body).kind === "reference") return false;
  const mentions = [...reads, ...writes];
  const definition = body.definitionOf(id);
  if (definition?.kind === "declare" && definition.delegated) return false;
  if (mentions.some((mention) => isAliasedAt(mention, body) && !isBrief?.(mention))) return false;
  if (!body.hasLambdas) return true;
  const lambdaAround = (node: Node): Node | undefined =>
    body.findAbove(node, (above) => above.kind === "lambda");
  const owners = new Set(mentions.map(lambdaAround));
  if (local.parameter !== undefined) owners.add(definition);
  return owners.size === 1;
}

function usedByLocalClass(id: number, body: Body): boolean {
  const entities = [...body.declarations.values()];
  for (const entity of entities) {
    const inner = body.resolver.program.bodyOf(entity);
    if (inner && inner.variables.has(id)) return true;
    entities.push(...entity.members, ...(inner?.declarations.values() ?? []));
  }
  return false;
}

/** Whether a mention makes another way to reach the same storage, or a part of it. */
export function isAliasedAt(mention: Node, body: Body): boolean {
  const parent = body.parentOf(mention);
  switch (parent?.kind) {
    case "operator":
      if (parent.operator === "[]" && parent.operands[0] === mention)
        return isAliasedAt(parent, body);
      return parent.operator === "&" && parent.operands.length === 1;
    case "member":
      return parent.object === mention && parent.via === undefined && isAliasedAt(parent, body);
    case "assign":
      return parent.operator === "=&";
    case "opaque":
      return parent.role === "writes" && parent.name !== "unset";
    case "declare":
      return (
        body.local(parent.local).shared === true ||
        declaredTypeOfLocal(parent.local, body).kind === "reference"
      );
    case "if":
      return parent.condition !== mention && isAliasedAt(parent, body);
    default:
      return false;
  }
}

/** Whether some path from a mention comes to a read that counts, before the variable is overwritten. */
export function reachesRead(
  from: Node,
  variable: Variable,
  body: Body,
  counts: (read: Node) => boolean,
): boolean {
  if (!isFollowed(variable) || plainlyReachesRead(from, variable, body, counts)) return true;
  if (!variable.reads.some(counts)) return false;
  const start = body.flow.stepOf.get(from);
  if (!start) return true;
  const reached = new Set<Step>(start.after);
  for (const { kind, node, after } of reached) {
    if (reached.size > MAX_STEPS) return true;
    if ((node?.kind === "local" || node?.kind === "declare") && node.local === variable.id) {
      if (kind === "read" && counts(node)) return true;
      if (kind === "write" && (node.kind === "declare" || isOverwritten(node, body))) continue;
    }
    for (const next of after) reached.add(next);
  }
  return false;
}

/** The common case, which needs no graph: the next mention that matters is a read, further down a block. */
export function plainlyReachesRead(
  from: Node,
  { reads, writes }: Variable,
  body: Body,
  counts: (read: Node) => boolean,
): boolean {
  const store = body.parentOf(from);
  const end = store?.kind === "assign" ? store.end : from.end;
  const read = reads.find((later) => later.start >= end && counts(later));
  if (!read || writes.some((write) => write.start >= end && write.start < read.start)) return false;
  for (let above = body.parentOf(from); above; above = body.parentOf(above)) {
    if (above.end >= read.end) return above.kind === "block";
    if (above.kind === "jump" || above.kind === "lambda") return false;
    if (above.kind === "block" && above.statements.at(-1)?.kind === "jump") return false;
  }
  return false;
}
