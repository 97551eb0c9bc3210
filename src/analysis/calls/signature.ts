import type { Parameter, TypeParameter } from "../../model/declarations.js";
import type { Entity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import { selfType } from "../types/hierarchy.js";
import { isInferred } from "../types/resolve-type.js";
import { LIMIT, UNTYPED, VOID, someWithin, type FunctionType, type Type } from "../types/type.js";
import { resultOfCode } from "../typing/lambdas.js";
import { deduce } from "../typing/locals.js";

export interface TypedParameter extends Omit<Parameter, "type"> {
  type: Type;
}

/** What a function takes. Its result is asked for apart, since that may need its body. */
export interface Signature {
  typeParameters: readonly TypeParameter[];
  receiver?: Type;
  parameters: TypedParameter[];
}

const NOTHING: Signature = { typeParameters: [], parameters: [] };

/** A property has a signature too, with no parameters. */
export function signatureOf(entity: Entity, resolver: Resolver): Signature {
  return resolver.memo.getWith(resolver.signatures, entity, NOTHING, readSignature, resolver);
}

function readSignature(entity: Entity, resolver: Resolver): Signature {
  const { declaration } = entity;
  if (declaration.kind !== "function" && declaration.kind !== "field") return NOTHING;
  return {
    typeParameters: entity.typeParameters,
    receiver: declaration.receiver && resolver.typeWrittenIn(declaration.receiver, entity),
    parameters: (declaration.kind === "function" ? declaration.parameters : []).map(
      ({ name, type, optional, variadic, byReference, annotations, at }) => ({
        name,
        type: type ? resolver.typeWrittenIn(type, entity) : UNTYPED,
        optional,
        variadic,
        byReference,
        annotations,
        at,
      }),
    ),
  };
}

export function signatureOfValue(type: FunctionType): Signature {
  return {
    typeParameters: [],
    receiver: type.receiver,
    parameters: type.parameters.map((part) => ({ name: "", type: part })),
  };
}

/** A function's result, a constructor's class or a field's type: as declared, or else inferred. */
export function resultOfDeclaration(entity: Entity, resolver: Resolver): Type {
  return resolver.memo.getWith(resolver.declaredTypes, entity, LIMIT, findResult, resolver);
}

function findResult(entity: Entity, resolver: Resolver): Type {
  const own = resolver.program.resolverOf(entity.unit);
  if (own !== resolver) return resolver.adopt(resultOfDeclaration(entity, own));
  return resolver.semantics.resultOf?.(entity, resolver) ?? declaredOrInferred(entity, resolver);
}

function declaredOrInferred(entity: Entity, resolver: Resolver): Type {
  const { declaration } = entity;
  if (declaration.kind === "function" && declaration.form === "constructor") {
    const owner = ownerOf(entity, resolver);
    return owner?.is("type") ? selfType(owner, resolver) : UNTYPED;
  }
  const ref =
    declaration.kind === "function"
      ? declaration.result
      : declaration.kind === "field"
        ? declaration.type
        : undefined;
  const declared = ref && resolver.typeWrittenIn(ref, entity);
  if (declared && !someWithin(declared, isInferred)) return declared;
  return deduce(declared, inferredResult(entity, resolver), resolver);
}

function inferredResult(entity: Entity, resolver: Resolver): Type {
  if (entity.standsFor) return resultOfDeclaration(entity.standsFor, resolver);
  const form = entity.is("function") ? entity.declaration.form : undefined;
  if (form === "destructor" || form === "setter" || form === "initializer") return VOID;
  const body = resolver.program.bodyOf(entity);
  if (body && !entity.has("generator")) return resultOfCode(body.root, undefined, body);
  const getter = entity.members.find(
    (member) => member.is("function") && member.declaration.form === "getter",
  );
  return getter ? resultOfDeclaration(getter, resolver) : UNTYPED;
}
