import { addTo } from "../../../model/lists.js";
import type { Declaration } from "../../../model/declarations.js";
import type { FileProblem } from "../../../model/files.js";
import type { Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import { BodyBuilder } from "../../shared/body-builder.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { nextToken } from "../prepare/edits.js";
import type { Parsed } from "../prepare/recover.js";
import { Docblock } from "./docblock.js";
import { Names } from "./names.js";
import type { TypeScope } from "./type-scope.js";

/** The function, closure or script that is being lowered. */
export interface Frame {
  variables: Map<string, number>;
  /** An arrow function's surroundings, whose variables it sees. */
  outer?: Frame;
  /** A script, whose variables are global. */
  shared?: true;
  generator?: true;
  /** The loops and switches around the current statement, which `break 2` counts. */
  breakables: ("loop" | "switch")[];
}

export function newFrame(): Frame {
  return { variables: new Map(), breakables: [] };
}

/** The state of lowering one file. */
export class Context {
  readonly bodies = new BodyBuilder();
  readonly problems: FileProblem[] = [];
  scope: TypeScope = { names: new Names(""), local: new Map() };
  frame: Frame = { ...newFrame(), shared: true };
  /** The current namespace's members. A function or class belongs there wherever it stands. */
  members: Declaration[] = [];
  /** What the current class assigns to each of its properties; nothing for a value not at hand. */
  propertyWrites = new Map<string, (Node | undefined)[]>();
  private readonly docblocks = new Map<number, Span[]>();
  private broken: Span[];

  constructor(
    readonly source: string,
    readonly parsed: Parsed,
  ) {
    this.broken = parsed.broken;
    let token = 0;
    for (const comment of parsed.comments) {
      if (!source.startsWith("/*", comment.start)) continue;
      const text = this.text(comment);
      if (!text.includes(text[2] === "*" ? "@" : "@var")) continue;
      if (token < comment.end) token = nextToken(parsed.code, comment.end);
      addTo(this.docblocks, token, comment);
    }
  }

  text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** A declaration's docblock: the last one, before or after its attributes. */
  docblockOf(node: SyntaxNode): Docblock {
    const [first, second] = node.children;
    const late = first?.type === "attribute_list" && second && this.docblocks.get(second.start);
    const comments = late || this.docblocks.get(node.start);
    return comments ? new Docblock(this.source, comments.slice(-1)) : Docblock.NONE;
  }

  /** All the docblocks before a statement, as one. */
  docblocksBefore(node: SyntaxNode): Docblock | undefined {
    const comments = this.docblocks.get(node.start);
    return comments && new Docblock(this.source, comments);
  }

  within<Result>(scope: TypeScope, frame: Frame, lower: () => Result): Result {
    const outer = { scope: this.scope, frame: this.frame };
    Object.assign(this, { scope, frame });
    const result = lower();
    Object.assign(this, outer);
    return result;
  }

  /** Hands out, once, what recovery blanked between two offsets. */
  takeBlanked(start: number, end: number): Span[] {
    if (this.broken.length === 0) return this.broken;
    const taken = this.broken.filter((span) => start <= span.start && span.start < end);
    this.broken = this.broken.filter((span) => !taken.includes(span));
    return taken;
  }

  /** Records code that did not parse, and gives the node that stands for it. */
  unparsed({ start, end }: Span, what: "statement" | "declaration"): Node {
    const message = `could not parse this ${what}; the rest was checked`;
    this.problems.push({ offset: start, message });
    return { kind: "opaque", role: "broken", operands: [], start, end };
  }
}

const CONTAINERS = new Set([
  "compound_statement",
  "colon_block",
  "declaration_list",
  "enum_declaration_list",
  "case_statement",
  "default_statement",
]);

/** Whether it has an error of its own, and not just in a statement or member inside it. */
export function isBroken(node: SyntaxNode): boolean {
  if (!node.hasError) return false;
  if (node.type === "ERROR" || node.missing) return true;
  return !CONTAINERS.has(node.type) && node.children.some(isBroken);
}
