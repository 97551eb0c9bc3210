import { Refusal } from "./refusal.js";
import { SyntaxNode, type SyntaxTree } from "./syntax-node.js";
import { Heap, Subtree, type Production } from "./tree-memory.js";

export const MAX_NESTING = 1000;

/** What a grammar's numeric ids stand for. */
export interface GrammarTables {
  types: string[];
  named: boolean[];
  comment: boolean[];
  productions: Production[];
}

/** A subtree whose children are being copied. An explicit stack keeps long chains off the call stack. */
interface Open {
  outer: Open | undefined;
  /** The addresses of its next child and of the end of its children. */
  next: number;
  end: number;
  production: Production | undefined;
  position: number;
  /** A hidden subtree's children go to its parent, and inherit its field unless they have their own. */
  field: string;
  parent: SyntaxNode;
  siblings: SyntaxNode[];
  depth: number;
}

/** Copies the tree whose root subtree is at an address. The text was parsed as UTF-16. */
export function copyTree(memory: DataView, root: number, tables: GrammarTables): SyntaxTree {
  const copier = new Copier(memory, tables);
  const parent = new SyntaxNode("ERROR", true, "", 0, 0);
  const siblings: SyntaxNode[] = [];
  const end = root + Subtree.size;
  let open: Open | undefined = {
    outer: undefined,
    next: root,
    end,
    production: undefined,
    position: 0,
    field: "",
    parent,
    siblings,
    depth: 0,
  };
  while (open) {
    if (open.next < open.end) {
      open = copier.copyNext(open);
    } else {
      if (open.parent.hasError && open.outer) open.outer.parent.hasError = true;
      open = open.outer;
    }
  }
  return { root: siblings[0] ?? parent, comments: copier.comments };
}

class Copier {
  readonly comments: number[] = [];
  /** The end of the last token, in bytes. */
  private offset = 0;

  constructor(
    private readonly memory: DataView,
    private readonly tables: GrammarTables,
  ) {}

  /** Copies one child, and gives the subtree to go on with. */
  copyNext(open: Open): Open {
    const { memory } = this;
    const subtree = open.next;
    open.next += Subtree.size;
    const head = memory.getUint32(subtree, true);
    const isLeaf = (head & Subtree.isLeaf) !== 0;
    const bits = isLeaf ? Subtree : Heap;
    const flags = isLeaf ? head : memory.getUint16(head + Heap.flagsAt, true);
    const isExtra = (flags & bits.extra) !== 0;
    const alias = isExtra ? 0 : (open.production?.aliases[open.position] ?? 0);
    const field = isExtra ? "" : (open.production?.fields[open.position] ?? open.field);
    if (!isExtra) open.position++;
    const visible = alias !== 0 || (flags & bits.visible) !== 0;
    const count = isLeaf ? 0 : memory.getUint32(head + Heap.childCountAt, true);
    if (!visible && count > 0)
      return this.enter(open, head, field, open.parent, open.siblings, open.depth);

    const start =
      this.offset +
      (isLeaf
        ? memory.getUint8(subtree + Subtree.paddingAt)
        : memory.getUint32(head + Heap.paddingAt, true));
    const end =
      start +
      (isLeaf
        ? memory.getUint8(subtree + Subtree.lengthAt)
        : memory.getUint32(head + Heap.lengthAt, true));
    const symbol =
      alias ||
      (isLeaf
        ? memory.getUint8(subtree + Subtree.symbolAt)
        : memory.getUint16(head + Heap.symbolAt, true));
    if (visible && this.tables.comment[symbol]) {
      this.comments.push(start >> 1, end >> 1);
    } else if (visible) {
      const { types, named } = this.tables;
      const node = new SyntaxNode(
        types[symbol] ?? "ERROR",
        named[symbol] ?? true,
        field,
        start >> 1,
        end >> 1,
      );
      node.missing = (flags & bits.missing) !== 0;
      if (node.missing || symbol >= types.length) node.hasError = open.parent.hasError = true;
      // A link of a chain takes two nodes, both first children, and counts as one level.
      const depth = open.depth + (open.siblings.push(node) === 1 ? 0.5 : 1);
      if (count > 0 && node.named)
        return this.enter(open, head, "", node, (node.children = []), depth);
    }
    this.offset = end;
    return open;
  }

  private enter(
    outer: Open,
    record: number,
    field: string,
    parent: SyntaxNode,
    siblings: SyntaxNode[],
    depth: number,
  ): Open {
    if (depth > MAX_NESTING) throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
    const next = record - this.memory.getUint32(record + Heap.childCountAt, true) * Subtree.size;
    const production =
      this.tables.productions[this.memory.getUint16(record + Heap.productionAt, true)];
    return { outer, next, end: record, production, position: 0, field, parent, siblings, depth };
  }
}
