import { Inference } from "../../../analysis/calls/inference.js";
import { resultOfDeclaration } from "../../../analysis/calls/signature.js";
import type { Site } from "../../../analysis/index/body.js";
import { asInstanceOfNamed, bindingsOf, selfType } from "../../../analysis/types/hierarchy.js";
import { substitute } from "../../../analysis/types/substitute.js";
import { FREE, unknown, UNTYPED, type Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { typeGivenTo } from "../../../analysis/typing/locals.js";

export function itemType(items: Type, _role: string, { body }: Site): Type {
  if (items.kind === "array") return items.element;
  const iterable = asInstanceOfNamed(items, "java.lang.Iterable", body.resolver);
  if (iterable) return iterable.arguments[0] ?? FREE;
  return unknown(items.kind === "unknown" ? items.cause : "unseen-supertype");
}

/** The type of a record's component, for a pattern that says `var`. */
export function partType(whole: Type, index: number, site: Site): Type {
  const { resolver } = site.body;
  if (whole.kind !== "class") return unknown(whole.kind === "unknown" ? whole.cause : "untyped");
  const { entity } = whole;
  const component = entity.members.filter((it) => it.is("field") && !it.has("static"))[index];
  if (!component) return UNTYPED;
  const declared = resultOfDeclaration(component, resolver);
  if (whole.arguments.length > 0) return substitute(declared, bindingsOf(whole, resolver));
  // `Pair(var a, var b)` takes its type arguments from the value that it is matched against.
  const inference = new Inference(entity.typeParameters, new Map(), resolver);
  if (inference.concerns(declared)) inference.unify(selfType(entity, resolver), matchedType(site));
  return inference.apply(declared);
}

function matchedType({ node, body }: Site): Type {
  const parent = body.parentOf(node);
  if (parent?.kind === "destructure") {
    return partType(typeGivenTo(parent, body), parent.targets.indexOf(node), {
      node: parent,
      body,
    });
  }
  if (parent?.kind !== "test") return UNTYPED;
  const around = body.parentOf(parent);
  const value = parent.value ?? (around?.kind === "switch" ? around.subject : undefined);
  return value ? typeOf(value, body) : UNTYPED;
}
