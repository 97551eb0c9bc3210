import type { TypeParameter } from "../../model/declarations.js";
import { hasItems } from "../../model/lists.js";
import type { Node } from "../../model/nodes.js";
import type { Entity } from "../index/entity.js";
import type { Bindings, Cause, Type } from "../types/type.js";
import type { Signature } from "./signature.js";

/** What a language says about a node that calls something. The shared code chooses among it. */
export interface Invocation {
  arguments: Argument[];
  typeArguments?: Type[];
  /**
   * In order of precedence; a generator saves looking further than needed. The first group with a
   * candidate that surely fits wins. Candidates that only may fit stay in the running beside those
   * of later groups. Reaching an `Unresolved` makes the call unknown.
   */
  groups: Iterable<Candidate[] | Unresolved>;
  /**
   * The callee is surely in the first group. Since the code compiles, a lone candidate then needs
   * no look at its arguments, and if none seems to fit, all that take so many arguments remain.
   */
  closed?: boolean;
}

export interface Argument {
  node?: Node;
  /** Takes the place of the node's type, and stands alone for an argument that is not written. */
  type?: Type;
  name?: string;
  spread?: boolean;
  trailing?: boolean;
}

export interface Candidate {
  /** A function, or a property when reading one is a call. Absent for an anonymous function value. */
  entity?: Entity;
  /** Takes the place of the entity's own. */
  signature?: Signature;
  /** Takes the place of the declared result. */
  result?: Type;
  /** The type arguments of its class. */
  bindings: Bindings;
  /** Its class's type parameters, when a construction has to infer them. */
  inferred?: readonly TypeParameter[];
  /** What it is called on. For an extension, this is matched against the declared receiver. */
  receiver?: Type;
  /** The receiver, when it is written. Effects and flow follow it. */
  receiverNode?: Node;
  /** Takes the place of the invocation's: `String::trim` has its receiver among those. */
  arguments?: Argument[];
}

export interface Unresolved {
  kind: "unresolved";
  cause: Cause;
  /** What was not found, for people. */
  detail?: string;
  /** The qualified names that the callee could have, judging by imports and declared types. */
  presumed?: string[];
}

/** A candidate whose parameters take the arguments. */
export interface Target {
  candidate: Candidate;
  signature: Signature;
  arguments: Argument[];
  /** For each argument, the position of its parameter. */
  positions: number[];
  typeArguments?: Type[];
}

/** Several targets are the overloads, or the members of a union, that remain possible. */
export type Resolution =
  | { kind: "resolved"; targets: [Target, ...Target[]] }
  | Unresolved
  /** The node calls nothing: a built-in operator, or a plain read. */
  | { kind: "none" };

export const NO_CALL: Resolution = { kind: "none" };

export function unresolved(cause: Cause, detail?: string, presumed?: string[]): Unresolved {
  return { kind: "unresolved", cause, detail, presumed };
}

export function resolvedTo(targets: Target[]): Resolution {
  return hasItems(targets) ? { kind: "resolved", targets } : unresolved("no-overload");
}
