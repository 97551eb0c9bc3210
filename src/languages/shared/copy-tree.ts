import type { Tree, TreeCursor } from "web-tree-sitter";
import { Refusal } from "./refusal.js";
import { SyntaxNode, type SyntaxTree } from "./syntax-node.js";

export const MAX_NESTING = 1000;

/** The names behind a grammar's numeric ids. */
export interface GrammarNames {
  types: string[];
  named: boolean[];
  comment: boolean[];
  fields: string[];
}

export function copyTree(tree: Tree, names: GrammarNames): SyntaxTree {
  const cursor = tree.walk();
  const comments: number[] = [];
  const checkErrors = tree.rootNode.hasError;

  function copy(depth: number): SyntaxNode {
    if (depth > MAX_NESTING) throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
    const node = nodeAt(cursor, names);
    if (checkErrors) {
      node.missing = node.start === node.end && cursor.nodeIsMissing;
      node.hasError = node.missing || node.type === "ERROR";
    }
    if (!node.named || !cursor.gotoFirstChild()) return node;
    const children: SyntaxNode[] = [];
    do {
      if (names.comment[cursor.nodeTypeId]) {
        comments.push(cursor.startIndex, cursor.endIndex);
        continue;
      }
      // A link of a chain takes two nodes, both first children, and counts as one level.
      const child = copy(depth + (children.length === 0 ? 0.5 : 1));
      node.hasError ||= child.hasError;
      children.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    node.children = children;
    return node;
  }

  try {
    return { root: copy(0), comments };
  } finally {
    cursor.delete();
  }
}

function nodeAt(cursor: TreeCursor, names: GrammarNames): SyntaxNode {
  const id = cursor.nodeTypeId;
  const field = names.fields[cursor.currentFieldId] ?? "";
  const type = names.types[id] ?? "ERROR";
  return new SyntaxNode(type, names.named[id] ?? true, field, cursor.startIndex, cursor.endIndex);
}
