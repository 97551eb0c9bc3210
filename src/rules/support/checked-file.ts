import type { Body } from "../../analysis/index/body.js";
import type { Entity } from "../../analysis/index/entity.js";
import { knowledgeIn, type Knowledge } from "../../analysis/policy/knowledge.js";
import type { Program } from "../../analysis/program.js";
import type { Resolver } from "../../analysis/resolver.js";
import type { Unit } from "../../model/files.js";
import type { Level, Problem } from "../../model/findings.js";
import { mapDefined } from "../../model/lists.js";
import { Lines } from "../../model/lines.js";
import type { FileSettings } from "../../model/settings.js";
import { FreshNames } from "../fixes/names.js";
import type { Rule } from "../rule.js";
import { constructsIn } from "./comments.js";
import { dropsIn, type Verdict } from "./drops.js";
import { Suppressions } from "./suppressions.js";

/** One file as the rules see it. Whatever several rules need is worked out once, on first use. */
export class CheckedFile {
  readonly resolver: Resolver;
  readonly settings: FileSettings;
  /** Parents first, those inside bodies included. */
  readonly entities: Entity[];
  readonly bodies: Body[];
  readonly problems: Problem[] = [];
  private knownLines?: Lines;
  private knownDrops?: Verdict[];
  private knownSuppressions?: Suppressions;
  private knownNames?: FreshNames;
  private knownConstructs?: Map<number, number>;

  constructor(
    readonly program: Program,
    readonly unit: Unit,
  ) {
    program.hold(unit);
    this.resolver = program.resolverOf(unit);
    this.settings = program.settings.forFile(unit.path, unit.language);
    this.entities = program.entitiesIn(unit);
    this.bodies = mapDefined(this.entities, (entity) => program.bodyOf(entity));
  }

  get knowledge(): Knowledge {
    return knowledgeIn(this.unit, this.resolver);
  }

  /** Reads the source, so leave it until there is something to report. */
  get lines(): Lines {
    return (this.knownLines ??= new Lines(this.unit.text() ?? ""));
  }

  get drops(): Verdict[] {
    return (this.knownDrops ??= this.inEachBody((body) => dropsIn(body, this.settings.mode)));
  }

  get suppressions(): Suppressions {
    return (this.knownSuppressions ??= new Suppressions(this));
  }

  get freshNames(): FreshNames {
    return (this.knownNames ??= new FreshNames(this));
  }

  /** For each offset where a statement or declaration starts, the end of the longest. */
  get constructs(): Map<number, number> {
    return (this.knownConstructs ??= constructsIn(this));
  }

  levelOf(rule: Rule): Level | "off" {
    if (rule.languages && !rule.languages.includes(this.unit.language)) return "off";
    return this.settings.levels[rule.name] ?? rule.defaultLevel;
  }

  /**
   * A fault of ours costs only the function that it is met in. Do not pass a `function*` that is
   * written in place: V8 keeps each one, and the whole file with it, until a full collection.
   */
  inEachBody<Item>(collect: (body: Body) => Iterable<Item>): Item[] {
    const items: Item[] = [];
    for (const body of this.bodies) {
      try {
        for (const item of collect(body)) items.push(item);
      } catch (error) {
        const line = this.lines.lineAt(body.root.start);
        this.problems.push({
          path: this.unit.path,
          line,
          message: `could not check this function: ${describeFault(error)}`,
        });
      }
    }
    return items;
  }
}

export function describeFault(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return process.env.MUSTUSE_DEBUG ? (error.stack ?? error.message) : error.message;
}
