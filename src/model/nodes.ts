import type { Annotation, Declaration } from "./declarations.js";
import type { NamedSpan, Span } from "./span.js";
import type { TypeRef } from "./type-refs.js";

/**
 * Expressions and statements are one kind of thing, since some languages make no difference.
 * Whether a value is dropped follows from where its node stands. Parentheses leave no node.
 */
export type Node = Placed &
  (
    | LiteralNode
    | LocalNode
    | NameNode
    | MemberNode
    | ThisNode
    | TypeNode
    | CallNode
    | NewNode
    | OperatorNode
    | LogicalNode
    | AssignNode
    | CastNode
    | TestNode
    | LambdaNode
    | ReferenceNode
    | ListNode
    | DiscardNode
    | DeclareNode
    | DestructureNode
    | DeclarationNode
    | BlockNode
    | IfNode
    | SwitchNode
    | LoopNode
    | ForEachNode
    | TryNode
    | JumpNode
    | LabelNode
    | AnnotatedNode
    | OpaqueNode
  );

interface Placed {
  /** The analysis fills this in, and `Body.parentOf` reads it. Lowering leaves it out. */
  parent?: Node;
}

/** A variable or parameter. Lowering binds each use to its entry in the file's `locals`. */
export interface Local {
  name: string;
  /** Where its name starts. */
  at: number;
  /** The index of the body that declares it. A local class's methods may use it too. */
  body: number;
  /** Absent when it is inferred. A function's parameters take theirs from its declaration. */
  type?: TypeRef;
  /** Its position among the parameters of its function or lambda. */
  parameter?: number;
  /** Others see it, or it outlives the call: a reference, `static`, `global`, a script's variable. */
  shared?: true;
  /** It may not be assigned again: `final`, `val`. In C++ the type says so. */
  final?: true;
  annotations?: Annotation[];
}

export interface LiteralNode extends Span {
  kind: "literal";
  /** `null`, `boolean` and `string` everywhere; otherwise the language's name for the type. */
  type: string;
  /** Kept for booleans, numbers, and strings of up to 80 characters, without quotes. */
  value?: string;
}

export interface LocalNode extends Span {
  kind: "local";
  local: number;
}

/** A name that is not a local: a field, function, type or namespace. */
export interface NameNode extends Span {
  kind: "name";
  /** Dotted where the language resolves a qualified name as a whole. */
  name: string;
  absolute?: true;
  typeArguments?: TypeRef[];
}

export interface MemberNode extends Span {
  kind: "member";
  object: Node;
  /** Empty when it is computed, as in `$this->$name`. */
  name: string;
  computed?: Node;
  /** Absent for plain access, which is `->` in PHP. `?.` is a safe access in any spelling. */
  via?: "?." | "->" | "::";
  typeArguments?: TypeRef[];
}

export interface ThisNode extends Span {
  kind: "this";
  super?: true;
  /** `Outer` in `Outer.this`, `this@Outer` and `super<Outer>`. */
  label?: string;
}

/** A type that stands where an expression could: `vector<int>` in `vector<int>::size_type()`. */
export interface TypeNode extends Span {
  kind: "type";
  type: TypeRef;
}

export interface Arguments {
  arguments: Node[];
  /** By position, when any argument is named; empty for the unnamed. */
  argumentNames?: string[];
  /** The positions of arguments that are spread or expanded. */
  spread?: number[];
  /** The last argument stands after the parentheses, and goes to the last parameter. */
  trailing?: true;
}

export interface CallNode extends NamedSpan, Arguments {
  kind: "call";
  /** Type arguments stay on the callee. */
  callee: Node;
  /** A statement of the shape `Name(name);`. If `Name` is a type, it declares a variable instead. */
  mayDeclare?: true;
  /** It was written inside a macro's definition, and its position is that macro's use. */
  macro?: string;
}

export interface NewNode extends NamedSpan, Arguments {
  kind: "new";
  type: TypeRef;
  /**
   * Absent when the node's value is the object. `heap` gives a pointer, and `placement` builds in
   * given memory. `delegate` builds a part of the object under construction, as `this(…)`,
   * `super(…)` and base initialisers do, and has no value.
   */
  form?: "heap" | "placement" | "delegate";
  braces?: true;
  /** Evaluated first: `outer` in `outer.new Inner()`, a placement address, `$class` in `new $class`. */
  operand?: Node;
  /** The body of an anonymous class. */
  declaration?: DeclarationNode;
  macro?: string;
}

/**
 * An operator that changes no variable. Besides the spelled ones (`+`, `!`, `==`, `!!`, `@`; `*`
 * and `&` with one operand): `[]` has the container and then its indices, `template` the
 * interpolated parts of a string. Equality of any strictness is `==` or `!=`.
 */
export interface OperatorNode extends NamedSpan {
  kind: "operator";
  operator: string;
  operands: Node[];
}

/** An operator whose right side may not run. `??` also stands for the two-sided `?:`. */
export interface LogicalNode extends NamedSpan {
  kind: "logical";
  operator: "&&" | "||" | "??";
  left: Node;
  right: Node;
}

export interface AssignNode extends NamedSpan {
  kind: "assign";
  /** `=`, a compound form such as `+=` or `??=`, `=&` to alias, or `++` and `--` with no value. */
  operator: string;
  target: Node;
  value?: Node;
}

export interface CastNode extends NamedSpan {
  kind: "cast";
  value: Node;
  type: TypeRef;
  /** It gives null on failure, so it proves nothing about its operand. */
  safe?: true;
}

/** `instanceof`, `is` or a type pattern. A negated test is wrapped in the operator `!`. */
export interface TestNode extends Span {
  kind: "test";
  /** Absent in a `switch` arm, which tests the subject. */
  value?: Node;
  type: TypeRef;
  /** The `declare` and `destructure` nodes of a pattern's variables. They have no `value`. */
  bindings?: Node[];
}

export interface LambdaNode extends Span {
  kind: "lambda";
  /** Indices into `locals`. */
  parameters: number[];
  /** It declares none, so its one parameter (`it`) exists only if its expected type has one. */
  implicit?: true;
  /** Its value is the result, unless it is a block that does not yield. */
  body: Node;
  receiver?: TypeRef;
  result?: TypeRef;
  /** What `return@label` and `this@label` call it. */
  label?: string;
  /** Evaluated where the lambda is made: `use ($x)` and `[y = f()]`. */
  captures?: Node[];
  annotations?: Annotation[];
  generator?: true;
}

/** A function named and not called: `Type::method`, `::f`, `f(...)`. `Type::new` names `CONSTRUCTOR`. */
export interface ReferenceNode extends NamedSpan {
  kind: "reference";
  target: Node;
}

/** An array literal or a braced list. */
export interface ListNode extends Span {
  kind: "list";
  items: Node[];
  keys?: Node[];
  type?: TypeRef;
}

/** A value dropped on purpose: `(void) f()`, `std::ignore = f()`, `val _ = f()`, `$_ = f()`. */
export interface DiscardNode extends Span {
  kind: "discard";
  value: Node;
}

export interface DeclareNode extends Span {
  kind: "declare";
  local: number;
  value?: Node;
  /** `value` supplies the variable's value instead of being it: Kotlin's `by`. */
  delegated?: true;
}

/** Takes a value apart. Each target is a `declare`, a `destructure` or something assignable. */
export interface DestructureNode extends Span {
  kind: "destructure";
  targets: Node[];
  /** Absent when the enclosing loop, pattern or `destructure` supplies it. */
  value?: Node;
  /** The key that each target takes, where that is not its position. Empty for a computed one. */
  keyNames?: string[];
  /** The record that a pattern names. */
  type?: TypeRef;
}

/** A local class, function, alias or `using`. It is visible to the end of its block. */
export interface DeclarationNode extends Span {
  kind: "declaration";
  declaration: Declaration;
}

/** Every statement's value is dropped, except the last one's if the block yields, as `a, b` does. */
export interface BlockNode extends Span {
  kind: "block";
  statements: Node[];
  yields?: true;
}

/** Also the conditional operator. An init-statement goes in a block around it. */
export interface IfNode extends Span {
  kind: "if";
  condition: Node;
  then: Node;
  else?: Node;
}

export interface SwitchArm {
  /** Any one of them selects the arm. Empty for the default. With no subject, they are conditions. */
  tests: Node[];
  guard?: Node;
  body: Node;
}

/** `switch`, `when` or `match`. */
export interface SwitchNode extends Span {
  kind: "switch";
  subject?: Node;
  arms: SwitchArm[];
  /** An arm runs on into the next, and `break` leaves the switch. */
  fallsThrough?: true;
  /** Some arm always runs, even with no default. */
  exhaustive?: true;
}

/** The initialisers of a `for` go in a block around it. */
export interface LoopNode extends Span {
  kind: "loop";
  condition?: Node;
  step?: Node;
  body: Node;
  bodyFirst?: true;
}

export interface ForEachNode extends Span {
  kind: "forEach";
  /** Like a target of `destructure`. */
  item: Node;
  key?: Node;
  items: Node;
  body: Node;
}

export interface CatchClause extends Span {
  types: TypeRef[];
  local?: number;
  body: Node;
}

export interface TryNode extends Span {
  kind: "try";
  /** Held until the block ends. */
  resources?: Node[];
  body: Node;
  catches: CatchClause[];
  finally?: Node;
}

export interface JumpNode extends Span {
  kind: "jump";
  /** `result` gives a switch expression its value, and `exit` ends the program. */
  how: "return" | "break" | "continue" | "goto" | "throw" | "result" | "exit";
  value?: Node;
  /** For a `return`, the lambda that it leaves; a number for PHP's `break 2`. */
  label?: string;
  /** A `return` that leaves the named function, even from inside a lambda. */
  nonLocal?: true;
}

export interface LabelNode extends Span {
  kind: "label";
  label: string;
  body: Node;
}

/** A statement under annotations, or under a docblock that is not a type assertion. */
export interface AnnotatedNode extends Span {
  kind: "annotated";
  annotations: Annotation[];
  body: Node;
}

/** Anything else. It uses its operands. */
export interface OpaqueNode extends Span {
  kind: "opaque";
  /**
   * - `value` only computes, and `effect` does more: `echo`, `delete`, `yield`, `synchronized`.
   * - `unevaluated` never runs its operands: `sizeof`, `decltype`, and `assertion` may not.
   * - `readsLocals` can read or write any local by name: `compact`, `include`, `$$name`.
   * - `writes` may assign its operands: `unset`, inline assembly.
   * - `broken` did not parse. It could do anything, and nothing in it is reported.
   */
  role: "value" | "effect" | "unevaluated" | "assertion" | "readsLocals" | "writes" | "broken";
  /** The construct's keyword, where typing or a rule may care. */
  name?: string;
  operands: Node[];
  type?: TypeRef;
}
