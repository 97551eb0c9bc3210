import type { Annotation } from "../model/declarations.js";
import type { MemberNode, NameNode, Node } from "../model/nodes.js";
import type { TypeRef } from "../model/type-refs.js";
import type { Argument, Candidate, Invocation, Target } from "./calls/invocation.js";
import type { Body, Site } from "./index/body.js";
import type { Entity, FieldEntity, TypeEntity } from "./index/entity.js";
import type { Scope } from "./index/scope.js";
import type { Resolver } from "./resolver.js";
import type { Spelling } from "./spelling.js";
import type { Definition } from "./types/hierarchy.js";
import type { Found, Namespace } from "./types/resolve-type.js";
import type { ClassType, FunctionType, Type } from "./types/type.js";

export type Meaning =
  /** `entity` is the field or variable that is read. An unknown name is a value of unknown type. */
  { kind: "value"; type: Type; entity?: Entity } | { kind: "type"; type: Type } | Namespace;

/**
 * How one language differs from the others. An optional method that is absent, or that returns
 * `undefined`, leaves the answer to the shared code.
 */
export interface Semantics extends Names, Types, Calls, Policy, Storage {
  name: string;
  /** Without it, findings in this language carry no fixes. */
  spelling?: Spelling;
}

interface Names {
  /** Between a namespace's segments and between a type and its member, as users write them. */
  separators: { namespace: string; member: string };
  /** How users name a constructor and a destructor, where that is not after their class. */
  specialNames?: { construct: string; destroy: string };
  /** The names of types and functions ignore letter case. */
  ignoresCase?: boolean;
  /** A member hides all inherited ones of its name, instead of overloading them. */
  hidesByName?: boolean;
  /** The first segment of a type's name. Start with `findEnclosingType`, then try imports. */
  findType(name: string, scope: Scope, resolver: Resolver): Found;
  /** A later segment. */
  findInside?(
    owner: Type | Namespace,
    name: string,
    scope: Scope,
    resolver: Resolver,
  ): Found | undefined;
  /** A name or member that is not being called. See `fieldOf`. */
  meaningOf(node: NameNode | MemberNode, body: Body): Meaning;
  /** A class's own members of one name, as this language sees them. */
  ownMembers?(owner: TypeEntity, name: string, resolver: Resolver): readonly Entity[] | undefined;
  /** The members of one of this language's classes, as the others of its space see them. */
  membersForOthers?(
    owner: TypeEntity,
    name: string,
    resolver: Resolver,
  ): readonly Entity[] | undefined;
  /** Likewise for a namespace; `declared` is what this language declares there under the name. */
  namespaceMembersForOthers?(
    namespace: string,
    name: string,
    declared: Entity[],
    resolver: Resolver,
  ): Entity[];
  /** All declarations of the same function, field or class, this one included: prototypes, the definition, `expect` and `actual`. */
  redeclarationsOf?(entity: Entity, resolver: Resolver): readonly Entity[];
}

interface Types {
  /** The qualified name of the type that all classes extend. Without one, type parameters are templates'. */
  rootType?: string;
  /** What changes a variable's type: nothing, type tests and casts, or those and every assignment. */
  narrowing: "none" | "tests" | "assignments";
  resolveType?(ref: TypeRef, scope: Scope, resolver: Resolver): Type | undefined;
  /**
   * This language's form of a type whose parts are normalised already: `kotlin.Unit` is `void`.
   * A `foreign` type was written in another language: there, `java.util.List` is `MutableList`.
   */
  normalise?(type: Type, foreign: boolean, resolver: Resolver): Type | undefined;
  /** What a parameter's type counts as when overrides are matched: `MutableList` is `List`. */
  erasureOf?(type: Type, resolver: Resolver): Type;
  /** The class whose members a primitive, array or function has. */
  classOf?(type: Type, resolver: Resolver): ClassType | undefined;
  /** Chooses among a template's specialisations, or finds the definition of a forward declaration. */
  definitionOf?(type: ClassType, resolver: Resolver): Definition | undefined;
  supertypesOf?(entity: TypeEntity, written: Type[], resolver: Resolver): Type[] | undefined;
  /** Asked first for every node. It must answer for literals, tests and built-in operators. */
  typeOf(node: Node, body: Body): Type | undefined;
  typeOfLocal?(id: number, body: Body): Type | undefined;
  /** A function's result or a field's type, for one of this language's declarations. */
  resultOf?(entity: Entity, resolver: Resolver): Type | undefined;
  /** What a loop over a value of this type is given. */
  itemType(items: Type, role: "item" | "key", site: Site): Type;
  /** One part of a value that a `destructure` takes apart. */
  partType(whole: Type, index: number, site: Site): Type;
  /** The argument that must be true once this call returns: `require(x is T)`. Judge by syntax alone. */
  assertedBy?(call: Node, body: Body): Node | undefined;
  /** The type test that a call or a variable stands for: `is_a($x, T::class)`. Judge by syntax alone. */
  testImpliedBy?(node: Node, body: Body): ImpliedTest | undefined;
}

export interface ImpliedTest {
  value: Node;
  type: TypeRef;
  /** It has passed when the node is true, or as soon as the call comes back. */
  passedWhen: "holds" | "done";
}

interface Calls {
  /**
   * - `specific`: by phase, then the most specific parameters.
   * - `ranked`: by how well each argument fits.
   * - `none`: a name has one function, so every candidate of the first group is a target.
   */
  overloading: "specific" | "ranked" | "none";
  /** An array in a variadic parameter's place is its items, with no spread. */
  arraysFillVariadics?: boolean;
  /**
   * What a node calls, if anything. Asked of calls, constructions and references, and of any
   * operator, cast, assignment, name or member whose value is dropped. See `calls/candidates.ts`.
   */
  invocationOf(node: Node, body: Body): Invocation | undefined;
  /** Conversions, as a `Fit`. See `subtypeFit`. */
  fit?(from: Type, to: Type, resolver: Resolver): number | undefined;
  /** A fit that depends on how the argument is written: a literal, a braced list, a lambda's shape. */
  argumentFit?(argument: Argument, wanted: Type, body: Body): number | undefined;
  /** How well the object suits a method, as with `const`. */
  receiverFit?(candidate: Candidate, body: Body): number | undefined;
  /** Breaks a tie before specificity does. Negative prefers the first. */
  prefer?(first: Target, second: Target, body: Body): number;
  /** The type of a call that has several targets, when they need not be the same. */
  joinResults?(results: Type[], resolver: Resolver): Type | undefined;
  /** What an inferred type argument becomes: `int` is `Integer`. */
  asTypeArgument?(type: Type, resolver: Resolver): Type | undefined;
  /** Whether a lambda can implement this type's one abstract method. */
  isFunctional?(entity: TypeEntity): boolean;
  /** Other types that a lambda can become, such as `std::function`. */
  callableOf?(type: Type, resolver: Resolver): FunctionType | undefined;
}

interface Policy {
  /** Overrides and members take the markers of what they override and what encloses them. */
  inheritsMarkers?: boolean;
  /** A marker on a class is about the results of that type, not about the class's members. */
  marksResultTypes?: boolean;
  /** `full` mode reports even a method that always returns its receiver. */
  reportsFluentMethods?: boolean;
  /** A must-use marker is an error on these. */
  rejectsMarkerOn?: readonly ("constructor" | "type" | "accessor")[];
  /** How this language drops a value on purpose, for messages. */
  discardExample: string;
  /**
   * Whether dropping `parent` drops `child`, for a logical, cast, operator or test. Blocks and
   * branches pass a drop on in every language.
   */
  passesDrop?(parent: Node, child: Node, body: Body): boolean;
  /** Whether a result of this type is a value. Unknown types are not, unless they are named. */
  isValue?(type: Type, target: Target): boolean | undefined;
  /** A dropped node that only `full` and `all` report. */
  toleratesDrop?(node: Node, body: Body): boolean;
  /**
   * For a dropped node that only a marker on its callee gets reported, in any mode, the callee's
   * name: `operator=` for `a = b`.
   */
  operatorNeedingMarker?(node: Node): string | undefined;
  /** Whether the platform itself requires this result of its library to be used, with no marker on it. */
  platformRequires?(entity: Entity): boolean;
  /** An annotation's qualified name, where resolving it as a type would not give that. */
  annotationName?(annotation: Annotation, scope: Scope, resolver: Resolver): string | undefined;
}

interface Storage {
  /** Whether passing or assigning a value of this type copies it. Without this, only primitives are. */
  isCopied?(type: Type): boolean;
  /** Variables and fields hold objects themselves, which are made and destroyed with them. */
  holdsObjectsByValue?: boolean;
  /** An object may do something when its last variable dies. */
  hasDestructors?: boolean;
  /** Code outside a class, in any file, may be allowed at its private members. */
  hasFriends?: boolean;
  /** Whether reading this field before anything writes it is sure to go wrong. */
  failsWhenUnset?(field: FieldEntity, type: Type): boolean;
  /** Giving a field null does not count as writing it. */
  nullIsUnset?: boolean;
}
