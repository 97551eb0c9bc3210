import type { Entity } from "../../../analysis/index/entity.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { CONSTRAINED } from "../modifiers.js";

/**
 * Whether a function template may reject arguments that match its parameters. Conditions are not
 * evaluated, so such an overload stays in the running, and never wins alone.
 */
export function isConstrained(template: Entity): boolean {
  if (template.has(CONSTRAINED)) return true;
  if (!template.is("function") || template.unit.origin === "platform") return false;
  const { result, parameters, typeParameters = [] } = template.declaration;
  return (
    // A parameter with no name is only there to fail.
    typeParameters.some((parameter) => parameter.name === "") ||
    mayFail(result) ||
    parameters.some((parameter) => parameter.optional && mayFail(parameter.type))
  );
}

function mayFail(ref: TypeRef | undefined): boolean {
  switch (ref?.kind) {
    case "typeOf":
      return true;
    case "pointer":
    case "reference":
      return mayFail(ref.target);
    case "named":
      return ref.owner !== undefined || /enable_?if/i.test(ref.name);
    default:
      return false;
  }
}
