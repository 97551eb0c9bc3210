import type { TypeParameter } from "../../model/declarations.js";
import type { Entity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { callableOf } from "../types/callable.js";
import { inputsOf } from "../types/fit.js";
import { asInstanceOf, boundsOf, selfType } from "../types/hierarchy.js";
import { join } from "../types/join.js";
import { substitute } from "../types/substitute.js";
import {
  FREE,
  isFree,
  nonConst,
  nonNull,
  partsOf,
  someWithin,
  unknown,
  withoutReference,
  type ClassType,
  type Type,
  type VariableType,
} from "../types/type.js";

/** Works out type arguments by matching declared types against actual ones. */
export class Inference {
  private readonly open: Set<TypeParameter>;

  constructor(
    parameters: readonly TypeParameter[],
    /** Grows as variables are bound. What is in it at the start is fixed. */
    readonly bindings: Map<TypeParameter, Type>,
    private readonly resolver: Resolver,
  ) {
    this.open = new Set(parameters.filter((parameter) => !bindings.has(parameter)));
  }

  /** Whether the type mentions a variable that this inference may bind. */
  concerns(type: Type): boolean {
    return (
      this.open.size > 0 &&
      someWithin(type, (part) => this.isOpen(part) || (part.kind === "unknown" && !!part.later))
    );
  }

  /** Whether the type mentions a variable that is not bound yet. */
  lacks(type: Type): boolean {
    return someWithin(type, (part) => this.isOpen(part) && !this.isSettled(part));
  }

  /** The type with all that is known. Variables that nothing bound are free. */
  apply(type: Type, self?: Type): Type {
    const bindings = new Map(this.bindings);
    for (const parameter of this.open) if (!bindings.has(parameter)) bindings.set(parameter, FREE);
    return substitute(type, bindings, self);
  }

  /** Matches a parameter against its argument. A by-value parameter takes a copy, which is not `const`. */
  pass(declared: Type, actual: Type): void {
    const value = withoutReference(actual);
    if (declared.kind === "reference") this.unify(declared.target, value);
    else this.unify(declared, nonConst(value));
  }

  /** A weak match binds only what nothing else has. */
  unify(declared: Type, actual: Type, weak = false): void {
    if (isFree(actual) || !this.concerns(declared)) return;
    if (declared.kind === "variable")
      return this.bind(declared, actual, weak || declared.lower === true);
    if (actual.kind === "unknown") {
      for (const part of partsOf(declared)) this.unify(part, unknown(actual.cause), true);
    } else if (declared.kind === "class") {
      this.unifyClass(declared, actual, weak);
    } else if (declared.kind === "function") {
      const callable = callableOf(actual, this.resolver);
      if (!callable) return;
      this.unifyAll(inputsOf(declared), inputsOf(callable), true);
      this.unify(declared.result, callable.result, weak);
    } else if (declared.kind === "union") {
      for (const member of declared.members) this.unify(member, actual, true);
    } else if (
      declared.kind === actual.kind ||
      (declared.kind === "pointer" && actual.kind === "array")
    ) {
      this.unifyAll(partsOf(declared), partsOf(actual), weak);
    }
  }

  /** Fills in what a class was left to infer from its variable's bound: `C extends Set<T>` and `TreeSet::new`. */
  completeFromBounds(owner: Entity): void {
    const { resolver } = this;
    for (const parameter of this.open) {
      const type = this.bindings.get(parameter);
      if (!parameter.bounds || type?.kind !== "class" || !type.arguments.some(isFree)) continue;
      const own = selfType(type.entity, resolver);
      const inner = new Inference(type.entity.typeParameters, new Map(), resolver);
      inner.unify(own, type);
      for (const bound of boundsOf({ kind: "variable", parameter, owner }, resolver))
        inner.unify(own, this.apply(bound), true);
      const completed = own.arguments.map((argument) => inner.apply(argument));
      this.bindings.set(parameter, { ...type, arguments: completed });
    }
  }

  private unifyClass(declared: ClassType, actual: Type, weak: boolean): void {
    const instance = asInstanceOf(actual, declared.entity, this.resolver);
    if (instance) {
      const parameters = declared.entity.typeParameters;
      this.unifyAll(
        declared.arguments,
        instance.arguments,
        weak,
        (index) => parameters[index]?.contravariant,
      );
    } else if (actual.kind === "class") {
      // An expected type is a supertype of the declared one.
      const widened = asInstanceOf(declared, actual.entity, this.resolver);
      if (widened) this.unifyAll(widened.arguments, actual.arguments, true);
    }
  }

  private unifyAll(
    declared: readonly Type[],
    actual: readonly Type[],
    weak: boolean,
    weakAt?: (index: number) => unknown,
  ): void {
    declared.forEach((part, index) => {
      const isPack = part.kind === "variable" && part.parameter.pack;
      const other: Type | undefined = isPack
        ? { kind: "pack", members: actual.slice(index) }
        : actual[index];
      if (other) this.unify(part, other, weak || Boolean(weakAt?.(index)));
    });
  }

  private bind(variable: VariableType, actual: Type, weak: boolean): void {
    if (!this.open.has(variable.parameter)) return;
    let type = this.resolver.semantics.asTypeArgument?.(actual, this.resolver) ?? actual;
    if (variable.nullable) type = nonNull(type);
    if (variable.const) type = nonConst(type);
    if (type.lower) type = { ...type, lower: false };
    const earlier = this.bindings.get(variable.parameter);
    if (earlier && earlier.kind !== "unknown") {
      if (!weak && type.kind !== "unknown")
        this.bindings.set(variable.parameter, join(earlier, type, this.resolver));
      return;
    }
    if (earlier && type.kind === "unknown") return;
    this.bindings.set(variable.parameter, type);
    for (const bound of boundsOf(variable, this.resolver)) this.unify(bound, type, true);
  }

  private isOpen(type: Type): type is VariableType {
    return type.kind === "variable" && this.open.has(type.parameter);
  }

  /** `null` and an empty list say too little to settle a variable. */
  private isSettled({ parameter }: VariableType): boolean {
    const bound = this.bindings.get(parameter);
    return bound !== undefined && bound.kind !== "null" && !someWithin(bound, isFree);
  }
}
