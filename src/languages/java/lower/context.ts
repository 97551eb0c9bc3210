import type { FileProblem } from "../../../model/files.js";
import type { Node } from "../../../model/nodes.js";
import { covers, type NamedSpan, type Span } from "../../../model/span.js";
import { BodyBuilder } from "../../shared/body-builder.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Parsed } from "../parse/parse.js";

/** What lowering carries through one file. */
export class Context {
  readonly builder = new BodyBuilder();
  readonly problems: FileProblem[] = [];
  /** What the file imports from Lombok: qualified names, and packages with `.*`. */
  readonly lombokImports = new Set<string>();
  /** Where the names of `final` parameters start. Their locals are declared later. */
  readonly finalParameters = new Set<number>();
  readonly usesLombok: boolean;
  /** Until a pattern has declared a variable, no condition needs to be searched for one. */
  hasPatternVariables = false;
  private readonly damage: Map<number, Span>;

  constructor(
    readonly text: string,
    private readonly parsed: Parsed,
  ) {
    this.usesLombok = text.includes("lombok.");
    this.damage = new Map(parsed.damage.map((span) => [span.start, span]));
    for (const { start } of parsed.conflicts) {
      this.problems.push({ offset: start, message: "a merge conflict; the rest was checked" });
    }
    let previousEnd: number | undefined;
    for (const { start, end } of parsed.damage) {
      const adjoins = previousEnd !== undefined && text.slice(previousEnd, start).trim() === "";
      if (!adjoins) this.reportUnparsed(start);
      previousEnd = end;
    }
    if (parsed.root.end > text.length) this.reportUnparsed(text.length);
  }

  textOf(node: Span | undefined): string {
    return node ? this.text.slice(node.start, node.end) : "";
  }

  /** A dotted name, without the spaces and comments that may stand in it. */
  nameOf(node: SyntaxNode | undefined): string {
    if (!node || node.children.length === 0) return this.textOf(node);
    return node.children.map((child) => this.nameOf(child)).join("");
  }

  spanOf(node: Span, name: Span = node): NamedSpan {
    // Braces that a cut-off file lacks were added after its end.
    const end = Math.min(node.end, this.text.length);
    return { start: node.start, end, at: name.start, atEnd: name.end };
  }

  /** The code that an empty statement stands in for, if any. */
  damageAt(offset: number): Span | undefined {
    return this.damage.get(offset);
  }

  isInConflict(offset: number): boolean {
    const { conflicts } = this.parsed;
    return conflicts.length > 0 && conflicts.some((conflict) => covers(conflict, offset));
  }

  /** For code that is no Java, though the grammar or its recovery let it through. */
  unparsed(node: Span): Node {
    this.reportUnparsed(node.start);
    return brokenNode(node);
  }

  private reportUnparsed(offset: number): void {
    this.problems.push({
      offset: Math.min(offset, this.text.length),
      message: "could not parse this statement or declaration; the rest was checked",
    });
  }
}

export function brokenNode({ start, end }: Span): Node {
  return { kind: "opaque", role: "broken", operands: [], start, end };
}

export function blockOf(statements: Node[], { start, end }: Span): Node {
  return { kind: "block", statements, start, end };
}
