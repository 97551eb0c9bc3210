import type {
  CatchClause,
  JumpNode,
  LambdaNode,
  Node,
  SwitchNode,
  TryNode,
} from "../../model/nodes.js";
import { forEachChild } from "../../model/walk.js";
import type { Body } from "../index/body.js";

/**
 * One event in a body, with those that can come directly before and after it.
 *
 * - `read`: `node` is a use of a local.
 * - `write`: `node` is what is assigned or declared. `x += 1` is a read and then a write.
 * - `holds`, `fails`: the condition `node` had this outcome. In a switch it is about `subject`.
 * - `done`: the call or cast `node` came back.
 * - `caught`: `clause` of the `try` that is `node` starts, and writes its variable.
 * - `join`: paths meet. With nothing before it, it is unreachable.
 */
export interface Step {
  kind: "start" | "join" | "read" | "write" | "holds" | "fails" | "done" | "caught";
  node?: Node;
  subject?: Node;
  clause?: CatchClause;
  before: Step[];
  after: Step[];
}

export interface FlowGraph {
  /** The step of each `read`, `write` and `done`, and for other names and members the one before them. */
  stepOf: Map<Node, Step>;
}

interface JumpTarget {
  label?: string;
  /** Unlabelled jumps pass a labelled block by. */
  onlyByLabel?: boolean;
  exit: Step;
  next?: Step;
}

/** A lambda's code branches off where the lambda is made, and never rejoins. */
export function buildFlowGraph(body: Body): FlowGraph {
  const builder = new GraphBuilder(body);
  builder.visit(body.root);
  return { stepOf: builder.stepOf };
}

function join(...before: Step[]): Step {
  const step: Step = { kind: "join", before: [], after: [] };
  for (const earlier of before) link(earlier, step);
  return step;
}

function link(from: Step, to: Step): void {
  // Most steps have one neighbour each way, and a push would reserve room for seventeen.
  if (from.after.length === 0) from.after = [to];
  else from.after.push(to);
  if (to.before.length === 0) to.before = [from];
  else to.before.push(from);
}

class GraphBuilder {
  readonly stepOf = new Map<Node, Step>();
  private current: Step = { kind: "start", before: [], after: [] };
  private targets: JumpTarget[] = [];
  private readonly labels = new Map<string, Step>();
  /** Where an exception goes, and where the jumps made so far were bound. */
  private handler?: Step;
  private jumpedTo: Step[] = [];

  constructor(private readonly body: Body) {}

  /** Bound, since V8 puts a function that is written as a field in the old heap, and the body with it. */
  private readonly visitChild = this.visit.bind(this);

  visit(node: Node): void {
    switch (node.kind) {
      case "local":
        return this.add("read", node);
      case "name":
      case "this":
      case "member":
        forEachChild(node, this.visitChild);
        this.stepOf.set(node, this.current);
        return;
      case "call":
      case "cast":
        return this.call(node);
      case "assign":
        if (node.operator !== "=" && node.operator !== "=&") this.visit(node.target);
        if (node.value) this.visit(node.value);
        return this.write(node.target);
      case "declare":
      case "destructure":
        if (node.value) this.visit(node.value);
        return this.write(node);
      case "test":
      case "logical":
        this.current = join(...this.branch(node));
        return;
      case "lambda":
        return this.lambda(node);
      default:
        return this.statement(node);
    }
  }

  private statement(node: Node): void {
    switch (node.kind) {
      case "if": {
        const [holds, fails] = this.branch(node.condition);
        this.current = join(this.from(holds, node.then), this.from(fails, node.else));
        return;
      }
      case "switch":
        return this.choose(node);
      case "loop":
      case "forEach":
        return this.loop(node);
      case "try":
        return this.attempt(node);
      case "jump":
        return this.jump(node);
      case "label": {
        const exit = join();
        link(this.current, this.label(node.label));
        this.targets.push({ label: node.label, onlyByLabel: true, exit });
        link(this.from(this.label(node.label), node.body), exit);
        this.targets.pop();
        this.current = exit;
        return;
      }
      default:
        return forEachChild(node, this.visitChild);
    }
  }

  private add(kind: Step["kind"], node: Node): void {
    this.current = this.stepAfter(this.current, kind, node);
    // A compound assignment's target keeps its read.
    if (!this.stepOf.has(node)) this.stepOf.set(node, this.current);
    if (this.handler) link(this.current, this.handler);
  }

  private stepAfter(before: Step, kind: Step["kind"], node: Node, subject?: Node): Step {
    const step: Step = { kind, node, subject, before: [], after: [] };
    link(before, step);
    return step;
  }

  /** Runs a node from a given step, and gives the step at its end. */
  private from(start: Step, node: Node | undefined): Step {
    this.current = start;
    if (node) this.visit(node);
    return this.current;
  }

  private call(node: Node): void {
    const asserted = this.body.resolver.semantics.assertedBy?.(node, this.body);
    forEachChild(node, (child) => {
      if (child === asserted) [this.current] = this.branch(child);
      else this.visit(child);
    });
    this.add("done", node);
  }

  private write(target: Node): void {
    if (target.kind === "destructure") return target.targets.forEach((part) => this.write(part));
    if (target.kind !== "local" && target.kind !== "declare" && !this.stepOf.has(target))
      this.visit(target);
    this.add("write", target);
  }

  /** Runs a condition, and gives the steps where it holds and where it fails. */
  private branch(node: Node, subject?: Node): [Step, Step] {
    if (node.kind === "operator" && node.operator === "!" && node.operands[0]) {
      const [holds, fails] = this.branch(node.operands[0], subject);
      return [fails, holds];
    }
    if (node.kind === "logical") {
      const [leftHolds, leftFails] = this.branch(node.left);
      this.current = node.operator === "&&" ? leftHolds : leftFails;
      const [holds, fails] = this.branch(node.right);
      if (node.operator === "&&") return [holds, join(leftFails, fails)];
      return [join(leftHolds, holds), node.operator === "??" ? join(leftHolds, fails) : fails];
    }
    if (node.kind === "literal" && node.value === "true" && !subject) return [this.current, join()];
    if (node.kind === "test") {
      if (node.value) this.visit(node.value);
      for (const binding of node.bindings ?? []) this.write(binding);
    } else {
      this.visit(node);
    }
    return [
      this.stepAfter(this.current, "holds", node, subject),
      this.stepAfter(this.current, "fails", node, subject),
    ];
  }

  private choose(node: SwitchNode): void {
    let untaken = this.from(this.current, node.subject);
    const entries = node.arms.map((arm) => {
      const entry = join();
      for (const test of arm.tests) {
        this.current = untaken;
        const [holds, fails] = this.branch(test, node.subject);
        link(holds, entry);
        untaken = fails;
      }
      if (arm.tests.length === 0) link(untaken, entry);
      if (!arm.guard) return entry;
      this.current = entry;
      const [holds, fails] = this.branch(arm.guard);
      untaken = join(untaken, fails);
      return holds;
    });
    const exit = join();
    this.targets.push({ exit, label: SWITCH, onlyByLabel: !node.fallsThrough });
    let runsOn = join();
    node.arms.forEach((arm, index) => {
      const end = this.from(join(entries[index] ?? untaken, runsOn), arm.body);
      if (node.fallsThrough) runsOn = end;
      else link(end, exit);
    });
    this.targets.pop();
    link(runsOn, exit);
    if (!node.exhaustive && node.arms.every((arm) => arm.tests.length > 0 || arm.guard))
      link(untaken, exit);
    this.current = exit;
  }

  private loop(node: Node & { kind: "loop" | "forEach" }): void {
    if (node.kind === "forEach") this.visit(node.items);
    const test = join();
    const enter = join();
    const target = { exit: join(), next: join(), label: this.labelOf(node) };
    link(this.current, node.kind === "loop" && node.bodyFirst ? enter : test);
    this.current = test;
    if (node.kind === "forEach") {
      link(test, target.exit);
      if (node.key) this.write(node.key);
      this.write(node.item);
    } else if (node.condition) {
      const [holds, fails] = this.branch(node.condition);
      link(fails, target.exit);
      this.current = holds;
    }
    link(this.current, enter);
    this.targets.push(target);
    link(this.from(enter, node.body), target.next);
    this.targets.pop();
    link(this.from(target.next, node.kind === "loop" ? node.step : undefined), test);
    this.current = target.exit;
  }

  /** A `for` has a block for its initialisers between it and its label. */
  private labelOf(loop: Node): string | undefined {
    const parent = this.body.parentOf(loop);
    const labelled = parent?.kind === "block" ? this.body.parentOf(parent) : parent;
    return labelled?.kind === "label" ? labelled.label : undefined;
  }

  private attempt(node: TryNode): void {
    const outer = this.handler;
    const jumpsBefore = this.jumpedTo.length;
    const thrown = join(this.current);
    const escaping = join(thrown);
    this.handler = thrown;
    for (const resource of node.resources ?? []) this.visit(resource);
    const ends = [this.from(this.current, node.body)];
    this.handler = escaping;
    for (const clause of node.catches) {
      const caught = Object.assign(this.stepAfter(thrown, "caught", node), { clause });
      ends.push(this.from(caught, clause.body));
    }
    this.handler = outer;
    // One copy of `finally` serves every way out, which can only add paths.
    this.current = node.finally ? this.from(join(...ends, escaping), node.finally) : join(...ends);
    if (outer) link(node.finally ? this.current : escaping, outer);
    if (node.finally)
      for (const target of this.jumpedTo.slice(jumpsBefore)) link(this.current, target);
  }

  private jump(node: JumpNode): void {
    if (node.value) this.visit(node.value);
    const target = this.targetOf(node);
    if (target) {
      link(this.current, target);
      this.jumpedTo.push(target);
    }
    this.current = join();
  }

  private targetOf({ how, label }: JumpNode): Step | undefined {
    if (how === "goto") return this.label(label ?? "");
    if (how === "result") return this.targets.findLast((target) => target.label === SWITCH)?.exit;
    if (how !== "break" && how !== "continue") return undefined;
    const levels = Number(label ?? 1);
    const possible = this.targets.filter((target) => {
      if (how === "continue" && !target.next) return levels > 1 && !target.onlyByLabel;
      return Number.isNaN(levels) ? target.label === label : !target.onlyByLabel;
    });
    const target = possible.at(Number.isNaN(levels) ? -1 : -levels);
    return how === "continue" ? (target?.next ?? target?.exit) : target?.exit;
  }

  private label(name: string): Step {
    const step = this.labels.get(name) ?? join();
    this.labels.set(name, step);
    return step;
  }

  private lambda(node: LambdaNode): void {
    for (const capture of node.captures ?? []) this.visit(capture);
    const { current, handler } = this;
    this.handler = undefined;
    this.visit(node.body);
    this.handler = handler;
    this.current = current;
  }
}

/** No program can spell this label. */
const SWITCH = "<switch>";
