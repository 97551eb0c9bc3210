import type { Unresolved } from "../../analysis/calls/invocation.js";
import type { Body } from "../../analysis/index/body.js";
import type { Entity } from "../../analysis/index/entity.js";
import { judgeCall } from "../../analysis/policy/judgement.js";
import { declarationsOf } from "../../analysis/policy/markers.js";
import type { Program } from "../../analysis/program.js";
import type { Resolver } from "../../analysis/resolver.js";
import { isCall, isJudged, usageOf } from "../../analysis/usage.js";
import type { Unit } from "../../model/files.js";

/** Calls of one function before its habits are judged, and the share that makes a habit. */
const MIN_CALLS = 10;
const HABIT = 0.9;

export interface CallCount {
  entity: Entity;
  used: number;
  dropped: number;
  /** Dropped on purpose. */
  discarded: number;
}

/** How often the result of each function is used and dropped. Each overload counts on its own. */
export class CallCounts {
  readonly unresolved: { resolution: Unresolved; language: string }[] = [];
  droppedCalls = 0;
  private readonly counts = new Map<Entity, CallCount>();

  constructor(program: Program, units: readonly Unit[]) {
    for (const unit of units) {
      try {
        for (const body of program.bodiesIn(unit)) this.countIn(body);
      } catch {
        // Checking that file reports the fault; here it only leaves the counts a little short.
      }
    }
  }

  get all(): CallCount[] {
    return [...this.counts.values()];
  }

  of(entity: Entity, resolver: Resolver): CallCount | undefined {
    return this.counts.get(firstDeclarationOf(entity, resolver));
  }

  private countIn(body: Body): void {
    for (const node of body.nodes) {
      if (!isCall(node) || !isJudged(node, body)) continue;
      const { kind } = usageOf(node, body);
      if (kind === "offered") continue;
      const { resolution, entity, givesValue } = judgeCall(node, body);
      if (kind === "dropped") this.droppedCalls++;
      if (kind === "dropped" && resolution.kind === "unresolved")
        this.unresolved.push({ resolution, language: body.owner.unit.language });
      if (!entity || !givesValue || resolution.kind !== "resolved" || resolution.targets.length > 1)
        continue;
      const first = firstDeclarationOf(entity, body.resolver);
      const count = this.counts.get(first) ?? { entity: first, used: 0, dropped: 0, discarded: 0 };
      count[kind === "stored" ? "used" : kind]++;
      this.counts.set(first, count);
    }
  }
}

/** The declaration that stands for all of a function's: a prototype rather than the definition. */
export function firstDeclarationOf(entity: Entity, resolver: Resolver): Entity {
  const real = declarationsOf(entity, resolver).filter((declared) => !declared.standsFor);
  if (real.length < 2) return real[0] ?? entity;
  const isDefinition = ({ declaration }: Entity): number =>
    Number("body" in declaration && declaration.body !== undefined);
  const byPlace = (first: Entity, second: Entity): number =>
    first.unit.path.localeCompare(second.unit.path, "en") ||
    first.declaration.at - second.declaration.at;
  return (
    real.toSorted(
      (first, second) => isDefinition(first) - isDefinition(second) || byPlace(first, second),
    )[0] ?? entity
  );
}

export function totalOf({ used, dropped, discarded }: CallCount): number {
  return used + dropped + discarded;
}

export function isHabit(times: number, count: CallCount): boolean {
  return totalOf(count) >= MIN_CALLS && times / totalOf(count) >= HABIT;
}

const countsByProgram = new WeakMap<Program, CallCounts>();

/** The counts over the whole project, whichever files are being checked. */
export function projectCallCounts(program: Program): CallCounts {
  const counts =
    countsByProgram.get(program) ??
    new CallCounts(
      program,
      program.units.filter(({ origin }) => origin === "project"),
    );
  countsByProgram.set(program, counts);
  return counts;
}
