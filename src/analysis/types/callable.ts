import { resultOfDeclaration, signatureOf } from "../calls/signature.js";
import type { Entity, TypeEntity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { lineageOf, selfType } from "./hierarchy.js";
import { substitute } from "./substitute.js";
import { withoutReference, type FunctionType, type Type } from "./type.js";

/** What a lambda or a reference of this type takes and gives, if the type can be one. */
export function callableOf(given: Type, resolver: Resolver): FunctionType | undefined {
  const type = withoutReference(given);
  if (type.kind === "function") return type;
  const custom = resolver.semantics.callableOf?.(type, resolver);
  if (custom || type.kind !== "class" || !resolver.semantics.isFunctional?.(type.entity))
    return custom;
  const method = singleAbstractMethod(type.entity, resolver);
  if (!method) return undefined;
  const bindings = lineageOf(type, resolver).ancestors.find(
    ({ entity }) => entity === method.parent,
  )?.bindings;
  const { receiver, parameters } = signatureOf(method, resolver);
  const result = resultOfDeclaration(method, resolver);
  const declared: Type = {
    kind: "function",
    receiver,
    parameters: parameters.map((parameter) => parameter.type),
    result,
  };
  const callable = bindings ? substitute(declared, bindings) : declared;
  return callable.kind === "function" ? callable : undefined;
}

function singleAbstractMethod(type: TypeEntity, resolver: Resolver): Entity | undefined {
  const methods = resolver.memo.get(resolver.abstractMethods, type, [], () => {
    const { ancestors } = lineageOf(selfType(type, resolver), resolver);
    const keyOf = (method: Entity): string =>
      `${method.name}/${method.is("function") ? method.declaration.parameters.length : 0}`;
    // An interface may restate a method of the root type, such as `equals`; a lambda need not supply it.
    const supplied = new Set(resolver.rootType?.entity.members.map(keyOf));
    const open: Entity[] = [];
    for (const { entity } of ancestors) {
      const own = entity.members.filter((member) => member.is("function") && !member.has("static"));
      open.push(...own.filter((method) => method.has("abstract") && !supplied.has(keyOf(method))));
      for (const method of own) supplied.add(keyOf(method));
    }
    return open;
  });
  return methods.length === 1 ? methods[0] : undefined;
}
