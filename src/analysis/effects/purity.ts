import type { Node } from "../../model/nodes.js";
import type { Body } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import { spelledNameOf } from "../policy/callee-names.js";
import { knowledgeIn } from "../policy/knowledge.js";
import type { Resolver } from "../resolver.js";
import { scanCall, scanCallbacks, scanCallee } from "./calls.js";
import { declaredEffectOf } from "./declared.js";
import { placeOf, scanTask } from "./steps.js";
import { NOTHING, Scan, type Obstacle, type Place, type Sought, type Task } from "./tasks.js";

/** Functions that one question may look at. */
const MAX_TASKS = 300;

export interface Purity {
  /** Only `effect` says that something surely changes. */
  verdict: "pure" | Obstacle["verdict"];
  /** A clause for people: "'Log.add' writes outside itself". Few are ever read. */
  reason: () => string;
  /** The code that the reason is about. */
  place?: Place;
}

const PURE: Purity = {
  verdict: "pure",
  reason: () => "it writes nothing but its own, and calls only pure code",
};

/** Whether calling a function does anything but give its result, whatever its arguments. */
export function purityOf(entity: Entity, resolver: Resolver): Purity {
  const ask = (sought: Sought): Purity => {
    const scan = new Scan(sought);
    const place = placeOf(entity);
    const declared = declaredEffectOf({ entity }, knowledgeIn(entity.unit, resolver), resolver);
    if (!declared) scanCallee(entity, NOTHING, true, scan, resolver);
    else if (declared.kind === "validates") scan.stop("validates", "exists to throw", place);
    else if (declared.kind !== "pure") scan.stop("effect", "is known to have an effect", place);
    return search(scan, resolver);
  };
  const first = ask("any");
  if (first.verdict === "pure" || first.verdict === "effect") return first;
  const second = ask("effect");
  return second.verdict === "effect" ? second : first;
}

/** The same for one call with its arguments. It stops at the first doubt, so `effect` may hide behind `unknown`. */
export function purityOfCall(node: Node, body: Body): Purity {
  const scan = new Scan("any");
  scanCall(node, { body, root: node, owned: NOTHING, scan });
  return search(scan, body.resolver, "the call");
}

/** Whether the callbacks that a call is given are pure. */
export function purityOfCallbacks(node: Node, body: Body): Purity {
  const scan = new Scan("any");
  scanCallbacks(node, { body, root: node, owned: NOTHING, scan });
  return search(scan, body.resolver, "the call");
}

/** What a function's own code is seen to change, whatever is said of what it overrides. */
export function seenEffectOf(entity: Entity, resolver: Resolver): Purity | undefined {
  const scan = new Scan("effect");
  scanCallee(entity, NOTHING, false, scan, resolver);
  const purity = search(scan, resolver);
  return purity.verdict === "effect" ? purity : undefined;
}

/** Breadth first, for the nearest reason. Overrides wait, since finding them loads whole files. */
function search(start: Scan, resolver: Resolver, subject = "it"): Purity {
  if (start.obstacle) return stoppedBy(start.obstacle, () => subject);
  const met = new Set<Task>();
  const soon: Task[] = [];
  const later: Task[] = [];
  const add = ({ tasks }: Scan): void => {
    for (const task of tasks) {
      if (!met.has(task)) (task.step === "override" ? later : soon).push(task);
      met.add(task);
    }
  };
  add(start);
  for (let count = 0; count < MAX_TASKS; count++) {
    const task = soon.shift() ?? later.shift();
    if (!task) return PURE;
    const scan = (task.scans[start.sought] ??= scanTask(task, start.sought, resolver));
    if (scan.obstacle)
      return stoppedBy(scan.obstacle, () => `'${spelledNameOf(task.entity, resolver).short}'`);
    add(scan);
  }
  return { verdict: "unknown", reason: () => "it leads to too many functions" };
}

function stoppedBy({ verdict, reason, place }: Obstacle, subject: () => string): Purity {
  return { verdict, reason: () => `${subject()} ${reason}`, place };
}
