import type { Body } from "../../analysis/index/body.js";
import type { Node } from "../../model/nodes.js";
import type { CheckedFile } from "../support/checked-file.js";

/** Names for new variables that clash neither with the file nor with a body's other fixes. */
export class FreshNames {
  private readonly taken: Set<string>;
  /** By stem and body: the last number used, and the name given at each offset. */
  private readonly series = new Map<string, { last: number; given: Map<number, string> }>();

  constructor({ lines, suppressions }: CheckedFile) {
    const words = [...lines.text.matchAll(/(?<![\w"-])(unused|guard)\d*\b/g)];
    this.taken = new Set(
      words.filter(({ index }) => !suppressions.commentAt(index)).map(([word]) => word),
    );
  }

  nameFor(stem: "unused" | "guard", node: Node, body: Body): string {
    const key = `${stem} ${body.index}`;
    const series = this.series.get(key) ?? { last: 0, given: new Map<number, string>() };
    this.series.set(key, series);
    let name = series.given.get(node.start);
    while (name === undefined || this.taken.has(name))
      name = ++series.last === 1 ? stem : `${stem}${series.last}`;
    series.given.set(node.start, name);
    return name;
  }
}
