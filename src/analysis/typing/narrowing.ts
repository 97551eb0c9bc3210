import type { CatchClause, Node } from "../../model/nodes.js";
import type { Step } from "../flow/graph.js";
import type { Body } from "../index/body.js";
import { settled } from "../memo.js";
import type { Resolver } from "../resolver.js";
import { isSubtype } from "../types/fit.js";
import { asInstanceOf, selfType } from "../types/hierarchy.js";
import { Inference } from "../calls/inference.js";
import { joinAll, unionOf } from "../types/join.js";
import { resolveType } from "../types/resolve-type.js";
import { NEVER, nonNull, sameType, unknown, type Type } from "../types/type.js";
import { typeOf } from "./expressions.js";
import { typeGivenTo } from "./locals.js";

/** Steps walked back for one use. */
const MAX_STEPS = 20_000;
/** Tests of one variable that are applied on top of each other. */
const MAX_TESTS = 60;

/** The type of a variable, field or `this` at one use, after the tests and assignments before it. */
export function narrowedType(node: Node, declared: Type, body: Body): Type {
  const key = body.resolver.semantics.narrowing === "none" ? undefined : keyOf(node);
  return key === undefined ? declared : narrowedAt(key, declared, node, body);
}

/** The same for a receiver that is not written; `at` is a name, member or `this` node. */
export function narrowedThis(declared: Type, at: Node, body: Body): Type {
  return narrowedAt("this", declared, at, body);
}

function narrowedAt(key: string, declared: Type, at: Node, body: Body): Type {
  if (!body.narrowable.has(key)) return declared;
  const step = body.flow.stepOf.get(at);
  if (!step) return declared;
  const type = new Narrowing(key, declared, at, body).typeAt(step, 0);
  return type.kind === "never" ? declared : type;
}

/** Two nodes with one key read the same storage. */
export function keyOf(node: Node | undefined): string | undefined {
  switch (node?.kind) {
    case "local":
    case "declare":
      return `#${node.local}`;
    case "name":
      return node.name;
    case "this":
      return node.super ? undefined : "this";
    case "assign":
      return keyOf(node.target);
    case "member": {
      const owner = node.computed ? undefined : keyOf(node.object);
      return owner && (owner === "this" ? node.name : `${owner}.${node.name}`);
    }
    default:
      return undefined;
  }
}

export function collectNarrowable(body: Body): Set<string> {
  const keys = new Set<string>();
  const add = (node: Node | undefined): void => {
    const key = keyOf(node);
    if (key !== undefined) keys.add(key);
  };
  const addAssigned = (target: Node | undefined): void =>
    add(target?.kind === "declare" ? undefined : target);
  for (const node of body.nodes) {
    switch (node.kind) {
      case "test":
      case "cast":
        add(node.value);
        break;
      case "call":
        add(body.resolver.semantics.testImpliedBy?.(node, body)?.value);
        break;
      case "switch":
        add(node.subject);
        break;
      case "assign":
        add(node.target);
        break;
      case "forEach":
        [node.item, node.key].forEach(addAssigned);
        break;
      case "destructure":
        node.targets.forEach(addAssigned);
        break;
      case "try":
        for (const { local } of node.catches) keys.add(`#${local}`);
        break;
      case "operator":
        add(comparedWithNull(node));
    }
  }
  return keys;
}

/** `x` in `x == null` and `x != null`. */
export function comparedWithNull(node: Node): Node | undefined {
  if (node.kind !== "operator" || (node.operator !== "==" && node.operator !== "!="))
    return undefined;
  const isNull = (operand: Node | undefined): boolean =>
    operand?.kind === "literal" && operand.type === "null";
  const [left, right] = node.operands;
  return isNull(right) ? left : isNull(left) ? right : undefined;
}

class Narrowing {
  private readonly known = new Map<Step, Type>();
  private readonly resolver: Resolver;
  private steps = 0;

  constructor(
    private readonly key: string,
    private readonly declared: Type,
    private readonly use: Node,
    private readonly body: Body,
  ) {
    this.resolver = body.resolver;
  }

  typeAt(start: Step, tests: number): Type {
    let types = this.saidBefore(start, tests, false);
    // Which calls come back matters only where the paths disagree.
    const [first = NEVER] = types;
    if (types.some((type) => type !== first && !sameType(type, first)))
      types = this.saidBefore(start, tests, true);
    if (!this.changesType && types.includes(this.declared)) return this.declared;
    // A value that is derived from the variable itself, round a loop, adds nothing.
    const grounded = types.filter((type) => type.kind !== "unknown" || type.cause !== "limit");
    return joinAll(grounded.length > 0 ? grounded : types, this.resolver);
  }

  /** Walks back from a step to whatever last said something about the key, on every path. */
  private saidBefore(start: Step, tests: number, checksCalls: boolean): Type[] {
    const types: Type[] = [];
    const reached = new Set([start]);
    for (const step of reached) {
      if (++this.steps > MAX_STEPS || tests > MAX_TESTS)
        return [this.changesType ? unknown("ambiguous") : this.declared];
      const type = this.saidBy(step, tests);
      if (type && type.kind !== "never") types.push(type);
      if (type) continue;
      for (const earlier of step.before)
        if (!checksCalls || !this.neverReturns(earlier, step)) reached.add(earlier);
    }
    return types;
  }

  private get changesType(): boolean {
    return this.resolver.semantics.narrowing === "assignments";
  }

  /** Only a call that ends a branch, and is not made on a value, is worth typing to find that out. */
  private neverReturns({ kind, node, after }: Step, next: Step): boolean {
    if (next.kind !== "join" || kind !== "done" || node?.kind !== "call" || after.length > 2)
      return false;
    const object = node.callee.kind === "member" ? node.callee.object : undefined;
    if (object && object.kind !== "this" && object.kind !== "type" && object.kind !== "name")
      return false;
    const type = typeOf(node, this.body);
    return type.kind === "never" && !type.nullable;
  }

  private saidBy(step: Step, tests: number): Type | undefined {
    const { node } = step;
    if (step.kind === "start") return this.atStart();
    if (!node) return undefined;
    if (step.kind === "read") return node === this.use ? undefined : this.knownAt(node);
    if (step.kind === "write") return keyOf(node) === this.key ? this.afterWrite(node) : undefined;
    if (step.clause) return this.afterCatch(step.clause, node);
    const refine = this.refinementBy(step, node);
    if (!refine) return undefined;
    if (!this.known.has(step)) {
      this.known.set(step, NEVER);
      this.known.set(step, refine(step.before[0] ? this.typeAt(step.before[0], tests + 1) : NEVER));
    }
    return this.known.get(step);
  }

  /** What an earlier use was found to be. Stopping there keeps a long function from costing its square. */
  private knownAt(read: Node): Type | undefined {
    if (read.kind !== "local" || this.use.kind !== "local" || read.local !== this.use.local)
      return undefined;
    const type = settled(this.body.types, read);
    // An unassigned variable reads as its declared type too, but adds nothing to a join.
    return type === this.declared && this.atStart() === NEVER ? undefined : type;
  }

  /** A variable that only assignments give a value has none before the first of them. */
  private atStart(): Type {
    if (!this.changesType || !this.key.startsWith("#") || this.key.includes("."))
      return this.declared;
    const id = Number(this.key.slice(1));
    const { parameter, type, shared } = this.body.local(id);
    return parameter === undefined && !type && !shared && !this.body.definitionOf(id)
      ? NEVER
      : this.declared;
  }

  /** Where variables belong to the function, several clauses can share one. */
  private afterCatch({ local, types }: CatchClause, node: Node): Type | undefined {
    if (this.key !== `#${local}`) return undefined;
    if (!this.changesType) return this.declared;
    const caught = types.map((ref) => resolveType(ref, { node, body: this.body }, this.resolver));
    return joinAll(caught, this.resolver);
  }

  private afterWrite(target: Node): Type {
    if (target.kind === "declare") return this.declared;
    const isVariable = this.changesType && target.kind === "local";
    const parent = this.body.parentOf(target);
    if (!isVariable && (parent?.kind !== "assign" || parent.operator !== "=")) return this.declared;
    const given = typeGivenTo(target, this.body);
    if (isVariable) return given;
    const vague = given.kind === "unknown" || given.kind === "null";
    if (vague || this.declared.kind === "unknown") return vague ? this.declared : given;
    const sameClass =
      given.kind === "class" &&
      this.declared.kind === "class" &&
      given.entity === this.declared.entity;
    if (sameClass) return given.nullable ? this.declared : nonNull(this.declared);
    return isSubtype(given, this.declared, this.resolver) ? given : this.declared;
  }

  private refinementBy(step: Step, node: Node): ((before: Type) => Type) | undefined {
    const isTest = node.kind === "test" && step.kind !== "done";
    const isCast = node.kind === "cast" && step.kind === (node.safe ? "holds" : "done");
    if (isTest || isCast) {
      if (keyOf(node.value ?? step.subject) !== this.key) return undefined;
      const tested = resolveType(node.type, { node, body: this.body }, this.resolver);
      if (isCast && this.changesType) return () => tested;
      return (before) =>
        step.kind === "fails" ? this.exclude(before, tested) : this.restrict(before, tested);
    }
    const implied = this.resolver.semantics.testImpliedBy?.(node, this.body);
    if (implied?.passedWhen === step.kind && keyOf(implied.value) === this.key) {
      const tested = resolveType(implied.type, { node, body: this.body }, this.resolver);
      return (before) => this.restrict(before, tested);
    }
    if (node.kind !== "operator" || keyOf(comparedWithNull(node)) !== this.key) return undefined;
    return (node.operator === "!=") === (step.kind === "holds") ? nonNull : undefined;
  }

  private restrict(before: Type, tested: Type): Type {
    if (before.kind === "never") return before;
    if (before.kind === "unknown") return tested;
    if (before.kind === "union") {
      const kept = before.members.filter((member) => isSubtype(member, tested, this.resolver));
      return kept.length > 0 ? unionOf(kept) : tested;
    }
    if (isSubtype(before, tested, this.resolver)) return nonNull(before);
    if (
      tested.kind !== "class" ||
      before.kind !== "class" ||
      !asInstanceOf(tested, before.entity, this.resolver)
    ) {
      return before.kind === "primitive"
        ? tested
        : { kind: "intersection", members: [tested, nonNull(before)] };
    }
    if (tested.arguments.length > 0) return tested;
    // `is Success` on a `Result<T>` is a `Success<T>`.
    const inference = new Inference(tested.entity.typeParameters, new Map(), this.resolver);
    inference.unify(selfType(tested.entity, this.resolver), before);
    return inference.apply(selfType(tested.entity, this.resolver));
  }

  private exclude(before: Type, tested: Type): Type {
    if (before.kind !== "union") return before;
    return unionOf(before.members.filter((member) => !isSubtype(member, tested, this.resolver)));
  }
}
