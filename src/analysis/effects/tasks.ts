// Purity is a search. Each task is one piece of code that would run, and looking at it gives an
// obstacle or further tasks. A function is pure when no obstacle can be reached from it, so
// recursion needs no care, and no answer depends on what was asked before.
import type { Unit } from "../../model/files.js";
import type { Span } from "../../model/span.js";
import type { Entity } from "../index/entity.js";

/** Why code is not known to be pure. */
export interface Obstacle {
  verdict: "effect" | "validates" | "hook" | "unknown";
  /** A phrase whose subject is the code: "throws". */
  reason: string;
  place: Place;
}

export interface Place {
  unit: Unit;
  span: Span;
}

/** The objects that a function may change unnoticed, since its caller made them: a set of bits. */
export type Owned = number;

export const NOTHING: Owned = 0;
export const RECEIVER: Owned = 1;
const MAX_OWNED_PARAMETERS = 16;

export function parameterBit(position: number): Owned {
  return position >= 0 && position < MAX_OWNED_PARAMETERS ? 2 << position : NOTHING;
}

export type Step =
  /** A function's body, or a field's initialiser. */
  | "run"
  /** Whatever overrides a method or property. */
  | "override"
  /** Any constructor of a class. */
  | "build"
  /** The initialisers that a class runs for each object. */
  | "initialise"
  | "destroy";

/** `any` stops at the first obstacle. `effect` looks past the others for a sure effect. */
export type Sought = "any" | "effect";

export interface Task {
  step: Step;
  entity: Entity;
  owned: Owned;
  scans: Partial<Record<Sought, Scan>>;
}

const tasks = new WeakMap<Entity, Task[]>();

/** There is one of each task, so each is looked at once. */
export function taskOf(step: Step, entity: Entity, owned: Owned = NOTHING): Task {
  const known = tasks.get(entity) ?? [];
  let task = known.find((other) => other.step === step && other.owned === owned);
  if (!task) tasks.set(entity, [...known, (task = { step, entity, owned, scans: {} })]);
  return task;
}

/** What one piece of code does by itself. It holds no node, so bodies can be unloaded. */
export class Scan {
  obstacle?: Obstacle;
  readonly tasks = new Set<Task>();

  constructor(readonly sought: Sought) {}

  stop(verdict: Obstacle["verdict"], reason: string, { unit, span }: Place): void {
    if (this.obstacle || (this.sought === "effect" && verdict !== "effect")) return;
    this.obstacle = {
      verdict,
      reason,
      place: { unit, span: { start: span.start, end: span.end } },
    };
  }

  need(step: Step, entity: Entity, owned?: Owned): void {
    this.tasks.add(taskOf(step, entity, owned));
  }
}
