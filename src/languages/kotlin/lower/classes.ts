import {
  CONSTRUCTOR,
  type Declaration,
  type Declared,
  type FieldDeclaration,
  type FunctionDeclaration,
  type Modifier,
  type Parameter,
  type TypeDeclaration,
} from "../../../model/declarations.js";
import type { NewNode, Node } from "../../../model/nodes.js";
import { absoluteRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerArguments } from "./calls.js";
import { computed, type Context } from "./context.js";
import {
  declared,
  lowerDeclaration,
  nameOf,
  typeParametersOf,
  type Owner,
} from "./declarations.js";
import { lowerChild } from "./expressions.js";
import {
  blockOf,
  enterFunction,
  initializer,
  lowerDelegation,
  lowerSecondaryConstructor,
  readParameters,
} from "./functions.js";
import { dataMembers, enumMembers, generatedFrom, ownType } from "./generated.js";
import { promotedProperty, typeInside } from "./properties.js";
import { lowerBlock } from "./statements.js";

const OPEN = new Set(["open", "abstract", "sealed", "enum"]);

export function lowerClass(
  context: Context,
  node: SyntaxNode,
  outer: Owner | undefined,
): TypeDeclaration {
  const lead = context.takeLead(node);
  const words = lead?.modifiers ?? [];
  const form = formOf(node, words);
  const isFinal = form !== "interface" && !words.some((word) => OPEN.has(word));
  const implied: Modifier[] = isFinal ? ["final"] : [];
  if (outer && !words.includes("inner")) implied.push("static");
  if (words.includes("sealed")) implied.push("abstract");
  const type: TypeDeclaration = {
    kind: "type",
    form,
    ...declared(context, node, nameOf(context, node), lead, implied),
    ...typeParametersOf(context, node),
    members: [],
  };
  if (node.type === "companion_object" && !node.find("identifier")) type.name = "Companion";
  const supertypes = supertypesOf(context, node);
  if (form === "enum") supertypes.unshift(absoluteRef("kotlin.Enum", [ownType(type)]));
  if (supertypes.length > 0) type.supertypes = supertypes;
  const isExpected = words.includes("expect") || outer?.isExpected === true;
  new ClassBody(context, node, type, isFinal, isExpected).lower();
  return type;
}

function formOf(node: SyntaxNode, words: string[]): TypeDeclaration["form"] {
  if (node.find("interface")) return "interface";
  if (node.find("object")) return "object";
  if (words.includes("enum")) return "enum";
  return words.includes("annotation") ? "annotation" : "class";
}

/** Each is a constructor's call, a delegation, or a specifier that holds a bare type. */
function specifiersOf(node: SyntaxNode): SyntaxNode[] {
  const specifiers = node.find("delegation_specifiers")?.findAll("delegation_specifier") ?? [];
  return specifiers.map(
    (item) => item.find("constructor_invocation") ?? item.find("explicit_delegation") ?? item,
  );
}

function superCallOf(node: SyntaxNode): SyntaxNode | undefined {
  return specifiersOf(node).find((item) => item.type === "constructor_invocation");
}

function supertypesOf(context: Context, node: SyntaxNode): TypeRef[] {
  const call = superCallOf(node);
  const others = specifiersOf(node).filter((item) => item !== call);
  return [call, ...others].flatMap((item) => context.typeIn(item) ?? []);
}

export function lowerObjectLiteral(context: Context, node: SyntaxNode): Node {
  return construction(context, node, supertypesOf(context, node), superCallOf(node));
}

/** An object expression or an enum's entry, with the anonymous class that its body declares. */
function construction(
  context: Context,
  node: SyntaxNode,
  supertypes: TypeRef[],
  call: SyntaxNode | undefined,
): NewNode {
  const { start: at, end: atEnd } = context.first(node);
  const place = { ...context.span(node), at, atEnd };
  const given = lowerArguments(context, call?.find("value_arguments"));
  const lowered: NewNode = {
    kind: "new",
    type: supertypes[0] ?? absoluteRef("kotlin.Any"),
    ...given,
    ...place,
  };
  if (!node.find("class_body")) return lowered;
  const type: TypeDeclaration = {
    kind: "type",
    form: "class",
    name: "",
    modifiers: ["final"],
    supertypes,
    members: [],
    ...place,
  };
  new ClassBody(context, node, type, true, false).lower();
  lowered.declaration = {
    kind: "declaration",
    declaration: type,
    start: place.start,
    end: place.end,
  };
  return lowered;
}

class ClassBody implements Owner {
  readonly isInterface: boolean;
  private readonly children: readonly SyntaxNode[];
  /** The constructor's parameters that are not properties, by name. */
  private readonly parameters = new Map<string, number>();

  constructor(
    private readonly context: Context,
    private readonly node: SyntaxNode,
    private readonly type: TypeDeclaration,
    readonly isFinal: boolean,
    readonly isExpected: boolean,
  ) {
    this.isInterface = type.form === "interface";
    this.children = (node.find("class_body") ?? node.find("enum_class_body"))?.namedChildren ?? [];
  }

  initialising<Result>(lower: () => Result): Result {
    const { builder } = this.context;
    return builder.inScope(() => {
      for (const [name, local] of this.parameters) builder.bind(name, local);
      return lower();
    });
  }

  lower(): void {
    const { type } = this;
    this.addPrimaryConstructor();
    this.addDelegates();
    for (const child of this.children) {
      const member = this.lowerMember(child);
      if (member) type.members.push(member);
    }
    if (type.form === "enum") type.members.push(...enumMembers(type));
  }

  private addPrimaryConstructor(): void {
    const { context, type } = this;
    const list = this.node.find("primary_constructor")?.find("class_parameters");
    const hasSecondary = this.children.some((child) => child.type === "secondary_constructor");
    if (this.isInterface || type.name === "" || (!list && (hasSecondary || this.isExpected)))
      return;
    const written = readParameters(context, list);
    const head: Declared = list
      ? {
          ...declared(context, list, context.first(list), context.takeLead(list)),
          at: type.at,
          atEnd: type.atEnd,
        }
      : generatedFrom(type, CONSTRUCTOR);
    const parameters = written.map(({ parameter }) => parameter);
    const lowered: FunctionDeclaration = {
      kind: "function",
      form: "constructor",
      ...head,
      name: CONSTRUCTOR,
      parameters,
    };
    const properties = written.flatMap(
      (parameter) => promotedProperty(context, parameter, this) ?? [],
    );
    type.members.push(lowered, ...properties);
    if (type.modifiers?.includes("kotlin:data") && list)
      type.members.push(...dataMembers(type, properties));
    if (this.isExpected) return;
    lowered.body = context.addBody(() => {
      const statements = enterFunction(context, written);
      for (const parameter of parameters) {
        if (!properties.some(({ name }) => name === parameter.name)) this.share(parameter);
      }
      const call = superCallOf(this.node);
      const parent = context.typeIn(call);
      if (call && parent) statements.push(lowerDelegation(context, call, parent));
      return blockOf(statements, { start: head.start, end: statements.at(-1)?.end ?? head.end });
    });
  }

  /** Initialisers are bodies of their own, so a parameter that they use carries its type along. */
  private share(parameter: Parameter): void {
    const { builder } = this.context;
    const id = builder.find(parameter.name);
    const local = builder.locals[id ?? -1];
    if (id === undefined || !local) return;
    local.type = typeInside(parameter);
    this.parameters.set(parameter.name, id);
  }

  private addDelegates(): void {
    const { context } = this;
    for (const item of specifiersOf(this.node)) {
      if (item.type !== "explicit_delegation") continue;
      const span = context.span(item);
      const lower = (): Node => blockOf([computed([lowerChild(context, item, -1)], span)], span);
      this.type.members.push(this.initialising(() => initializer(context, span, lower)));
    }
  }

  private lowerMember(node: SyntaxNode): Declaration | undefined {
    const { context, type } = this;
    switch (node.type) {
      case "anonymous_initializer": {
        const lower = (): Node => lowerBlock(context, node.find("block") ?? node, false);
        return this.initialising(() => initializer(context, context.span(node), lower));
      }
      case "secondary_constructor":
        return lowerSecondaryConstructor(
          context,
          node,
          ownType(type),
          type.supertypes?.[0],
          !this.isExpected,
        );
      case "enum_entry":
        return this.lowerEntry(node);
      default:
        return lowerDeclaration(context, node, this);
    }
  }

  private lowerEntry(node: SyntaxNode): FieldDeclaration {
    const { context } = this;
    const type = ownType(this.type);
    const head = declared(context, node, context.first(node), context.takeLead(node), [
      "static",
      "final",
      "constant",
      "written",
    ]);
    if (node.children.length === 1) return { kind: "field", ...head, type };
    return {
      kind: "field",
      ...head,
      type,
      body: context.addBody(() => construction(context, node, [type], node)),
    };
  }
}
