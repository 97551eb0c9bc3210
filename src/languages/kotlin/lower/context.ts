import type { Annotation } from "../../../model/declarations.js";
import type { Node } from "../../../model/nodes.js";
import { covers, type Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { BodyBuilder } from "../../shared/body-builder.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Statement } from "../prepare/output.js";
import type { ParsedFile } from "../prepare/parse.js";
import type { Lead, Token } from "../prepare/token.js";

/** A lambda or a function with no name, around the code being lowered. */
export interface Closure {
  label: string | undefined;
  /** A bare `return` leaves it. */
  isFunction: boolean;
}

/** The state of lowering one file, and the way from the tree back to the source. */
export class Context {
  readonly builder = new BodyBuilder();
  /** Locals of a type such as `A.() -> B`, which can be called as if they were members. */
  readonly extensionLocals = new Set<number>();
  closures: Closure[] = [];
  /** The property that `field` means here. */
  backingField: string | undefined;
  /** The statements that do not parse, and that no block has taken in yet. */
  private readonly broken: Statement[];
  private readonly conflicts: Span[];

  constructor(
    readonly source: string,
    private readonly parsed: ParsedFile,
  ) {
    this.broken = parsed.broken.filter((statement) => statement.region !== "class");
    this.conflicts = conflictsAmong(parsed.broken, source);
  }

  /** The first side of a merge conflict is kept for what it declares, and nothing in it is reported. */
  isInConflict(node: SyntaxNode): boolean {
    return this.conflicts.some((conflict) => covers(conflict, this.first(node).start));
  }

  first(node: SyntaxNode): Token {
    return this.parsed.tokenAt(node.start);
  }

  last(node: SyntaxNode): Token {
    return this.parsed.tokenAt(node.end - 1);
  }

  /** With the modifiers, annotations and prefix operators that no outer node has taken. */
  span(node: SyntaxNode): Span {
    const first = this.first(node);
    return { start: first.lead?.start ?? first.start, end: this.last(node).end };
  }

  /** A lead belongs to one node, the outermost that asks for it. */
  takeLead(node: SyntaxNode): Lead | undefined {
    const token = this.first(node);
    const { lead } = token;
    token.lead = undefined;
    return lead;
  }

  takeAnnotations(node: SyntaxNode): Annotation[] {
    return this.first(node).lead?.annotations.splice(0) ?? [];
  }

  /** The type among a node's children, if it has one. */
  typeIn(node: SyntaxNode | undefined): TypeRef | undefined {
    const type = node?.find("user_type");
    return type && this.first(type).type;
  }

  /** Only `var` makes a variable that is not final. */
  declare(name: Token, type?: TypeRef, parameter?: number, annotations?: Annotation[]): number {
    const index = this.builder.declare({
      name: name.text,
      at: name.start,
      final: true,
      ...(type && { type }),
      ...(parameter !== undefined && { parameter }),
      ...(annotations?.length ? { annotations } : undefined),
    });
    this.noteType(index, type);
    return index;
  }

  noteType(local: number, type: TypeRef | undefined): void {
    if (type?.kind === "function" && type.receiver) this.extensionLocals.add(local);
  }

  /** Adds a body in which `return` means that body's function. */
  addBody(lower: () => Node): number {
    const { closures } = this;
    this.closures = [];
    const index = this.builder.addBody(lower);
    this.closures = closures;
    return index;
  }

  /** Takes the statements between two offsets that do not parse. Their variables stay known. */
  takeBroken(start: number, end: number): Node[] {
    if (this.broken.length === 0) return [];
    const from = this.broken.findIndex((statement) => statement.start >= start);
    const after = this.broken.findIndex((statement) => statement.start > end);
    const taken = from < 0 ? [] : this.broken.splice(from, after < 0 ? Infinity : after - from);
    return taken.map((statement) => {
      if (statement.variable) this.declare(statement.variable, { kind: "unknown" });
      return brokenNode(statement);
    });
  }
}

function conflictsAmong(broken: Statement[], source: string): Span[] {
  return broken.flatMap(({ start }) => {
    const end = source.startsWith("<<<<<<<", start) ? source.indexOf(">>>>>>>", start) : -1;
    return end < 0 ? [] : { start, end };
  });
}

export function brokenNode({ start, end }: Span, operands: Node[] = []): Node {
  return { kind: "opaque", role: "broken", operands, start, end };
}

/** Evaluates its operands and has no known value. */
export function computed(operands: Node[], { start, end }: Span): Node {
  return { kind: "opaque", role: "value", operands, start, end };
}
