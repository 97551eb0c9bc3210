import type { Annotation } from "../../../model/declarations.js";
import type { Node, OpaqueNode } from "../../../model/nodes.js";
import type { NamedSpan, Span } from "../../../model/span.js";
import { BodyBuilder } from "../../shared/body-builder.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { EXPORT_ATTRIBUTE, type PreparedFile } from "../preprocess/prepared.js";

/** The state of lowering one file. Syntax has offsets in the prepared text, the model in the source. */
export class Lowering {
  readonly builder = new BodyBuilder();
  /** Whether the code at hand is in a branch for another platform. */
  inactive = false;
  /** For a local of this platform, the one that another platform's branch declares in its place. */
  readonly twins = new Map<number, number>();
  private nextSkipped = 0;

  constructor(readonly prepared: PreparedFile) {}

  text(node: Span): string {
    return this.prepared.text.slice(node.start, node.end);
  }

  span(node: Span): Span {
    return this.prepared.map.span(node.start, node.end);
  }

  /** The span of `node`, with `name` as the part that a finding underlines. */
  named(node: Span, name: Span): NamedSpan {
    const whole = this.span(node);
    const part = this.span(name);
    return {
      start: Math.min(whole.start, part.start),
      end: Math.max(whole.end, part.end),
      at: part.start,
      atEnd: part.end,
    };
  }

  findLocal(name: string): number | undefined {
    const local = this.builder.find(name);
    return local !== undefined && this.inactive ? (this.twins.get(local) ?? local) : local;
  }

  opaque(role: OpaqueNode["role"], node: Span, operands: Node[] = [], name?: string): OpaqueNode {
    const { start, end } = this.span(node);
    const opaque: OpaqueNode = { kind: "opaque", role, operands, start, end };
    if (name) opaque.name = name;
    return opaque;
  }

  /**
   * The attributes that stood before a token from `from` to `to`, both included, with export
   * macros among them. Those that stood before any token but `first` are late.
   */
  attributes(from: number, to: number, first = from): Annotation[] {
    const { attributes } = this.prepared;
    const found: Annotation[] = [];
    let exported = false;
    for (let index = this.firstAttributeFrom(from); index < attributes.length; index++) {
      const attribute = attributes[index];
      if (!attribute || attribute.before > to) break;
      const { annotation, before } = attribute;
      found.push(exported || before > first ? { ...annotation, late: true } : annotation);
      exported ||= annotation.name === EXPORT_ATTRIBUTE;
    }
    return found;
  }

  /** Where the token after this offset starts. */
  nextToken(offset: number): number {
    const { text } = this.prepared;
    let next = offset;
    while (text.charCodeAt(next) <= 32) next++;
    return next;
  }

  /** Takes the next stretch of code that the preprocessor left out, if it starts before `offset`. */
  takeSkipped(offset: number): Span | undefined {
    const skipped = this.prepared.skipped[this.nextSkipped];
    if (!skipped || skipped.start >= this.prepared.map.start(offset)) return undefined;
    this.nextSkipped++;
    return skipped;
  }

  private firstAttributeFrom(offset: number): number {
    const { attributes } = this.prepared;
    let low = 0;
    let high = attributes.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((attributes[middle]?.before ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export interface Branch {
  /** A compiler would take it on this platform. */
  active: boolean;
  contents: SyntaxNode[];
}

/** The branches of a group of `#if`, `#elif` and `#else`. */
export function branchesOf(context: Lowering, group: SyntaxNode): Branch[] {
  const branches: Branch[] = [];
  for (let part: SyntaxNode | undefined = group; part; part = part.child("alternative")) {
    const condition = part.child("condition");
    branches.push({
      active: condition ? context.text(condition) === "1" : !branches.some((one) => one.active),
      contents: part.children.filter((child) => child.named && child.field === ""),
    });
  }
  return branches;
}

export function inBranch<Result>(context: Lowering, branch: Branch, lower: () => Result): Result {
  const outer = context.inactive;
  context.inactive ||= !branch.active;
  const result = lower();
  context.inactive = outer;
  return result;
}
