const NO_CHILDREN: readonly SyntaxNode[] = [];

/**
 * A node of the parse tree, copied out of WebAssembly so that reading it costs nothing.
 * Comments are not among the children. Offsets are in the text that was parsed.
 */
export class SyntaxNode {
  /** Punctuation and keywords included. */
  children: readonly SyntaxNode[] = NO_CHILDREN;
  /** It is, or holds, an `ERROR` node or a token that the parser made up. */
  hasError = false;
  /** The parser made this token up. */
  missing = false;

  constructor(
    readonly type: string,
    readonly named: boolean,
    /** Its role in its parent, or an empty string. */
    readonly field: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The first child in this role. */
  child(field: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.field === field) return child;
    return undefined;
  }

  childrenIn(field: string): SyntaxNode[] {
    return this.children.filter((child) => child.field === field);
  }

  /** The first child of this type, which may be a keyword or punctuation. */
  find(type: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.type === type) return child;
    return undefined;
  }

  findAll(type: string): SyntaxNode[] {
    return this.children.filter((child) => child.type === type);
  }

  get namedChildren(): SyntaxNode[] {
    return this.children.filter((child) => child.named);
  }

  get firstNamed(): SyntaxNode | undefined {
    for (const child of this.children) if (child.named) return child;
    return undefined;
  }

  get lastNamed(): SyntaxNode | undefined {
    return this.children.findLast((child) => child.named);
  }
}

export interface SyntaxTree {
  root: SyntaxNode;
  /** The start and end of each comment, in order. */
  comments: number[];
}
