import type { UnitBodies } from "../../model/files.js";
import type { DeclarationNode, Local, Node } from "../../model/nodes.js";
import { forEachChild } from "../../model/walk.js";
import type { Resolution } from "../calls/invocation.js";
import { buildFlowGraph, type FlowGraph } from "../flow/graph.js";
import { collectVariables, type Variable } from "../flow/variables.js";
import type { MemoTable } from "../memo.js";
import type { Resolver } from "../resolver.js";
import type { Meaning } from "../semantics.js";
import type { Type } from "../types/type.js";
import { collectNarrowable } from "../typing/narrowing.js";
import { Entity } from "./entity.js";

/** A place in code. */
export interface Site {
  node: Node;
  body: Body;
}

const NO_DECLARATIONS = new Map<DeclarationNode, Entity>();

/** The code of one function or initialiser, with what has been worked out about it so far. */
export class Body {
  /** Every node, parents first. */
  readonly nodes: Node[] = [];
  /** The classes, functions, aliases and `using`s declared in it. */
  declarations = NO_DECLARATIONS;
  hasLambdas = false;
  hasOpaqueParts = false;
  /** Some part of it could use any local without naming it. */
  hidesUses = false;

  // Most bodies are asked little, so each table is made when it is first needed.
  private knownTypes?: MemoTable<Node | number, Type>;
  private knownMeanings?: MemoTable<Node, Meaning>;
  private knownShortlists?: MemoTable<Node, Resolution>;
  private knownExpectations?: MemoTable<Node, Type>;
  private knownResolutions?: MemoTable<Node, Resolution>;
  private definitions?: Map<number, Node>;
  private graph?: FlowGraph;
  private knownVariables?: Map<number, Variable>;
  private knownChanges?: Set<string>;

  constructor(
    readonly root: Node,
    readonly owner: Entity,
    /** The resolver of the language that it is written in. */
    readonly resolver: Resolver,
    readonly file: UnitBodies,
    /** Its position in `file.bodies`. */
    readonly index: number,
  ) {
    let parent: Node | undefined;
    const visit = (node: Node): void => {
      node.parent = parent;
      this.nodes.push(node);
      this.notice(node);
      const outer = parent;
      parent = node;
      forEachChild(node, visit);
      parent = outer;
    };
    visit(root);
  }

  get types(): MemoTable<Node | number, Type> {
    return (this.knownTypes ??= new Map());
  }

  get meanings(): MemoTable<Node, Meaning> {
    return (this.knownMeanings ??= new Map());
  }

  get shortlists(): MemoTable<Node, Resolution> {
    return (this.knownShortlists ??= new Map());
  }

  get expectations(): MemoTable<Node, Type> {
    return (this.knownExpectations ??= new Map());
  }

  get resolutions(): MemoTable<Node, Resolution> {
    return (this.knownResolutions ??= new Map());
  }

  parentOf(node: Node): Node | undefined {
    return node.parent;
  }

  /** The innermost node above `node` that passes the test. */
  findAbove<Found extends Node>(
    node: Node,
    test: (above: Node) => above is Found,
  ): Found | undefined {
    let above = node.parent;
    while (above && !test(above)) above = above.parent;
    return above;
  }

  local(id: number): Local {
    const local = this.file.locals[id];
    if (!local) throw new Error(`no local has the index ${id}`);
    return local;
  }

  /** The body that declares a local: this one, or one around the local class that this is in. */
  declaring(id: number): Body {
    const index = this.local(id).body;
    if (index === this.index) return this;
    let around: Entity | undefined = this.owner;
    while (around && !around.site) around = around.parent;
    return around?.site?.body.declaring(id) ?? this;
  }

  /** The `declare`, `lambda` or `try` that introduces a local. A function's parameters have none. */
  definitionOf(id: number): Node | undefined {
    return this.definitions?.get(id);
  }

  /** What is done with each local, by its index. */
  get variables(): Map<number, Variable> {
    return (this.knownVariables ??= collectVariables(this));
  }

  /** The keys of all that is tested or assigned. Nothing else can be narrowed. */
  get narrowable(): Set<string> {
    return (this.knownChanges ??= collectNarrowable(this));
  }

  get flow(): FlowGraph {
    return (this.graph ??= buildFlowGraph(this));
  }

  private define(local: number, by: Node): void {
    (this.definitions ??= new Map()).set(local, by);
  }

  private notice(node: Node): void {
    switch (node.kind) {
      case "declare":
        this.define(node.local, node);
        break;
      case "lambda":
        this.hasLambdas = true;
        for (const parameter of node.parameters) this.define(parameter, node);
        break;
      case "try":
        for (const { local } of node.catches) if (local !== undefined) this.define(local, node);
        break;
      case "opaque":
        this.hasOpaqueParts = true;
        this.hidesUses ||= node.role === "readsLocals" || node.role === "broken";
        break;
      case "declaration": {
        const entity = new Entity(node.declaration, this.owner, this.owner.unit);
        entity.site = { node, body: this };
        if (this.declarations === NO_DECLARATIONS) this.declarations = new Map();
        this.declarations.set(node, entity);
      }
    }
  }
}
