import type {
  FieldDeclaration,
  FunctionDeclaration,
  Modifier,
  Parameter,
} from "../../../model/declarations.js";
import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { computed, type Context } from "./context.js";
import { declared, memberModifiers, nameOf, typeParametersOf, type Owner } from "./declarations.js";
import { lowerChild } from "./expressions.js";
import { enterFunction, lowerFunctionBody, type WrittenParameter } from "./functions.js";
import { lowerInitialiser } from "./variables.js";

export function lowerProperty(
  context: Context,
  node: SyntaxNode,
  owner: Owner | undefined,
): FieldDeclaration | undefined {
  const variable = node.find("variable_declaration");
  if (!variable) return undefined;
  const lead = context.takeLead(node);
  const delegate = node.find("property_delegate");
  const accessors = node.children.filter(({ type }) => type === "getter" || type === "setter");
  const implied = memberModifiers(lead, owner, accessors.length > 0);
  if (node.find("val")) implied.push("final");
  if (delegate) implied.push("delegated");
  const field: FieldDeclaration = {
    kind: "field",
    ...declared(context, node, context.first(variable), lead, implied),
    ...typeParametersOf(context, node),
  };
  const receiver = context.first(node).type;
  const type = context.typeIn(variable) ?? context.typeIn(node.find("getter"));
  if (receiver) field.receiver = receiver;
  if (type) field.type = type;
  if (delegate ?? node.find("=")) {
    const addBody = (): number =>
      context.addBody(() =>
        delegate
          ? lowerChild(context, delegate, -1)
          : (lowerInitialiser(context, node) ?? computed([], field)),
      );
    field.body = owner ? owner.initialising(addBody) : addBody();
  }
  if (accessors.length > 0) {
    field.members = accessors.map((accessor) =>
      lowerAccessor(context, accessor, field, lead?.context),
    );
  }
  return field;
}

function lowerAccessor(
  context: Context,
  node: SyntaxNode,
  field: FieldDeclaration,
  around: Parameter[] | undefined,
): FunctionDeclaration {
  const isGetter = node.type === "getter";
  const written: WrittenParameter[] = [];
  if (!isGetter) {
    const { text, start } = nameOf(context, node);
    const parameter = { name: text, at: start, ...(field.type && { type: field.type }) };
    written.push({ parameter, node, defaultValue: undefined });
  }
  const accessor: FunctionDeclaration = {
    kind: "function",
    form: isGetter ? "getter" : "setter",
    ...declared(context, node, context.first(node), context.takeLead(node)),
    name: field.name,
    parameters: written.map(({ parameter }) => parameter),
  };
  const result = isGetter ? field.type : primitiveRef("void");
  if (result) accessor.result = result;
  const code = node.find("function_body");
  if (!code) return accessor;
  const outer = context.backingField;
  context.backingField = field.name;
  accessor.body = context.addBody(() => {
    enterFunction(context, written, around);
    return lowerFunctionBody(context, code);
  });
  context.backingField = outer;
  return accessor;
}

/** The property that `val` or `var` makes of a constructor's parameter. */
export function promotedProperty(
  context: Context,
  { parameter, node }: WrittenParameter,
  owner: Owner,
): FieldDeclaration | undefined {
  if (!node.find("val") && !node.find("var")) return undefined;
  const lead = context.takeLead(node);
  const implied: Modifier[] = ["written", ...memberModifiers(lead, owner, true)];
  if (node.find("val")) implied.push("final");
  return {
    kind: "field",
    ...declared(context, node, nameOf(context, node), lead, implied),
    type: typeInside(parameter),
  };
}

/** The type that a parameter has as a variable. */
export function typeInside({ type = { kind: "unknown" }, variadic }: Parameter): TypeRef {
  return variadic ? { kind: "array", element: type } : type;
}
