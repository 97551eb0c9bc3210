import type { Declaration, FunctionDeclaration } from "../../../model/declarations.js";
import type { Node } from "../../../model/nodes.js";
import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import { contains } from "../../../model/walk.js";
import type { Context } from "./context.js";
import { unionOf, UNKNOWN } from "./type-scope.js";

/**
 * Code from before PHP 7.4 cannot declare a property's type. Only its own class writes a private
 * one, so its type is known when every write is a construction, `null`, or a typed parameter.
 */
export function inferPropertyTypes(context: Context, members: Declaration[]): void {
  if (context.propertyWrites.has("")) return;
  const { bodies } = context.bodies.finish([]);
  const methods = members.filter((member) => member.kind === "function");
  for (const field of members) {
    if (field.kind !== "field" || field.type !== UNKNOWN) continue;
    if (!field.modifiers?.includes("private") || field.modifiers.includes("written")) continue;
    const writes = context.propertyWrites.get(field.name);
    if (!writes) continue;
    const values = field.body === undefined ? writes : [...writes, bodies[field.body]];
    const type = unionOf(values.map((value) => plainType(context, value, methods, bodies)));
    if (type.kind !== "primitive") field.type = type;
  }
}

function plainType(
  context: Context,
  value: Node | undefined,
  methods: FunctionDeclaration[],
  bodies: Node[],
): TypeRef {
  if (value?.kind === "new") return value.type;
  if (value?.kind === "literal" && value.type === "null") return primitiveRef("null");
  if (value?.kind === "logical" && value.operator === "??")
    return unionOf(
      [value.left, value.right].map((side) => plainType(context, side, methods, bodies)),
    );
  if (value?.kind !== "local") return UNKNOWN;
  const local = context.bodies.locals[value.local];
  const method = methods.find((candidate) => candidate.body === local?.body);
  const parameter = method?.parameters.find((candidate) => candidate.at === local?.at);
  const body = local && bodies[local.body];
  if (!body || !parameter?.type || parameter.variadic || method?.typeParameters) return UNKNOWN;
  const isReassigned = contains(
    body,
    (node) =>
      node.kind === "assign" && node.target.kind === "local" && node.target.local === value.local,
  );
  return isReassigned ? UNKNOWN : parameter.type;
}
