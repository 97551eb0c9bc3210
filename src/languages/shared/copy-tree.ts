import { Refusal } from "./refusal.js";
import { SyntaxNode, type SyntaxTree } from "./syntax-node.js";
import { Heap, Subtree, type Production } from "./tree-memory.js";

export const MAX_NESTING = 1000;

/** What a grammar's numeric ids stand for. */
export interface GrammarTables {
  types: string[];
  named: boolean[];
  comment: boolean[];
  /** Lowering reads only their text, so their children are not copied unless one is in error. */
  atomic: boolean[];
  productions: Production[];
}

const NO_PRODUCTION: Production = { aliases: [], fields: [] };

/** A subtree whose children are being copied. An explicit stack keeps long chains off the call stack. */
class Open {
  /** Reused for each subtree that is entered from this one. */
  inner?: Open;
  /** The addresses of its next child and of the end of its children. */
  next = 0;
  end = 0;
  production = NO_PRODUCTION;
  position = 0;
  /** A hidden subtree's children go to its parent, and inherit its field unless they have their own. */
  field = "";
  /** Where the children of the nearest visible subtree start among the copied nodes. */
  first = 0;
  visible = false;
  depth = 0;

  constructor(readonly outer: Open | undefined) {}
}

/** Copies the tree whose root subtree is at an address. The text was parsed as UTF-16, and had `origins` if it was abridged. */
export function copyTree(
  memory: DataView,
  root: number,
  tables: GrammarTables,
  origins?: Int32Array,
): SyntaxTree {
  const copier = new Copier(memory, tables, origins);
  return { root: copier.copy(root), comments: copier.comments };
}

class Copier {
  readonly comments: number[] = [];
  /** The open nodes, each followed by its children so far. Those past `count` are stale. */
  private readonly nodes = [new SyntaxNode("ERROR", true, "", 0, 0)];
  private count = 0;
  /** The end of the last token, in bytes. */
  private offset = 0;

  constructor(
    private readonly memory: DataView,
    private readonly tables: GrammarTables,
    private readonly origins: Int32Array | undefined,
  ) {}

  copy(root: number): SyntaxNode {
    const top = new Open(undefined);
    top.next = root;
    top.end = root + Subtree.size;
    for (let open: Open | undefined = top; open;) {
      if (open.next < open.end) open = this.copyNext(open);
      else {
        if (open.visible) this.close(open.first);
        open = open.outer;
      }
    }
    return this.nodes[0] ?? new SyntaxNode("ERROR", true, "", 0, 0);
  }

  /** Copies one child, and gives the subtree to go on with. */
  private copyNext(open: Open): Open {
    const { memory, tables } = this;
    const subtree = open.next;
    open.next += Subtree.size;
    const head = memory.getUint32(subtree, true);
    const isLeaf = (head & Subtree.isLeaf) !== 0;
    const bits = isLeaf ? Subtree : Heap;
    const flags = isLeaf ? head : memory.getUint16(head + Heap.flagsAt, true);
    const isExtra = (flags & bits.extra) !== 0;
    const alias = isExtra ? 0 : (open.production.aliases[open.position] ?? 0);
    const field = isExtra ? "" : (open.production.fields[open.position] ?? open.field);
    if (!isExtra) open.position++;
    const visible = alias !== 0 || (flags & bits.visible) !== 0;
    const count = isLeaf ? 0 : memory.getUint32(head + Heap.childCountAt, true);
    if (!visible && count > 0) return this.enter(open, head, count, field, false);

    const padding = isLeaf
      ? memory.getUint8(subtree + Subtree.paddingAt)
      : memory.getUint32(head + Heap.paddingAt, true);
    const length = isLeaf
      ? memory.getUint8(subtree + Subtree.lengthAt)
      : memory.getUint32(head + Heap.lengthAt, true);
    const own = isLeaf
      ? (head >>> Subtree.symbolShift) & 0xff
      : memory.getUint16(head + Heap.symbolAt, true);
    const symbol = alias || own;
    const start = this.offset + padding;
    const end = start + length;
    const node = visible && this.add(symbol, field, start >> 1, end >> 1);
    if (node) {
      node.missing = (flags & bits.missing) !== 0;
      node.hasError ||= node.missing;
      if (
        count > 0 &&
        node.named &&
        (node.hasError || !tables.atomic[symbol] || !isSound(memory, head))
      )
        return this.enter(open, head, count, "", true);
    }
    this.offset = end;
    return open;
  }

  /** A comment gets no node. */
  private add(symbol: number, field: string, from: number, to: number): SyntaxNode | undefined {
    const { origins, tables } = this;
    const start = origins ? (origins[from] ?? 0) : from;
    const end = origins && to > from ? (origins[to - 1] ?? 0) + 1 : start + to - from;
    const isKnown = symbol < tables.types.length;
    if (isKnown && tables.comment[symbol]) return void this.comments.push(start, end);
    const type = (isKnown && tables.types[symbol]) || "ERROR";
    const node = new SyntaxNode(type, !isKnown || tables.named[symbol] === true, field, start, end);
    node.hasError = !isKnown;
    return (this.nodes[this.count++] = node);
  }

  private enter(outer: Open, record: number, count: number, field: string, visible: boolean): Open {
    const open = (outer.inner ??= new Open(outer));
    open.next = record - count * Subtree.size;
    open.end = record;
    open.production =
      this.tables.productions[this.memory.getUint16(record + Heap.productionAt, true)] ??
      NO_PRODUCTION;
    open.position = 0;
    open.field = field;
    open.visible = visible;
    open.first = visible ? this.count : outer.first;
    // A link of a chain takes two nodes, both first children, and counts as one level.
    const halves = !visible ? 0 : this.count - 1 === outer.first ? 1 : 2;
    open.depth = outer.depth + halves;
    if (open.depth > 2 * MAX_NESTING) throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
    return open;
  }

  /** Gives the node before `first` its children, in an array of just their size. */
  private close(first: number): void {
    const parent = this.nodes[first - 1];
    const children = this.nodes.slice(first, this.count);
    this.count = first;
    if (!parent) return;
    parent.children = children;
    for (let index = 0; index < children.length; index++)
      if (children[index]?.hasError) parent.hasError = true;
  }
}

function isSound(memory: DataView, record: number): boolean {
  return memory.getUint32(record + Heap.errorCostAt, true) === 0;
}
