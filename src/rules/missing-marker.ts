import { resultOfDeclaration, signatureOf } from "../analysis/calls/signature.js";
import { guardKindOf } from "../analysis/effects/guards.js";
import { purityOf } from "../analysis/effects/purity.js";
import type { FunctionEntity } from "../analysis/index/entity.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { evidenceFor } from "../analysis/policy/evidence.js";
import { returnsReceiver } from "../analysis/policy/full-mode.js";
import { isValue } from "../analysis/policy/judgement.js";
import { isListed } from "../analysis/policy/listed-calls.js";
import { selfType } from "../analysis/types/hierarchy.js";
import { overriddenBy } from "../analysis/types/overrides.js";
import { withoutReference, type Type } from "../analysis/types/type.js";
import { nameSpan } from "../model/span.js";
import { addMarkerFix } from "./fixes/add-marker.js";
import type { Rule } from "./rule.js";
import { firstDeclarationOf } from "./support/call-counts.js";
import type { CheckedFile } from "./support/checked-file.js";

const MAX_METHODS_OF_GUARD = 6;

export const missingMarker: Rule = {
  name: "missing-marker",
  summary: "A function's result is easy to drop by mistake, and it is not marked.",
  defaultLevel: "off",
  *check(file) {
    const { resolver, knowledge } = file;
    for (const entity of file.entities) {
      if (
        !entity.is("function") ||
        entity.has("generated") ||
        entity.site ||
        entity.declaration.qualifier
      )
        continue;
      const reason = whyToMark(entity, file);
      if (!reason || firstDeclarationOf(entity, resolver) !== entity) continue;
      if (
        evidenceFor({ entity, result: resultOfDeclaration(entity, resolver), knowledge, resolver })
      )
        continue;
      const fix = addMarkerFix(entity, file);
      const name = spelledNameOf(entity, resolver);
      yield {
        span: nameSpan(entity.declaration),
        message: `'${name.short}' should be marked as must-use: ${reason}`,
        callee: name.full,
        fixes: fix && [fix],
      };
    }
  },
};

function whyToMark(entity: FunctionEntity, file: CheckedFile): string | undefined {
  const { resolver, knowledge } = file;
  const { form } = entity.declaration;
  if (form && form !== "constructor") return undefined;
  if (makesGuard(entity, file))
    return "an object that is not kept dies at once, and protects nothing";
  const copies =
    /^with(out)?(\p{Lu}|_|$)/u.test(entity.name) &&
    isOwnClass(resultOfDeclaration(entity, resolver), entity);
  if (form || !(copies || isListed({ entity }, "commands", knowledge, resolver))) return undefined;
  // `Money.empty()` names a value, and has nothing that it could seem to change.
  if (entity.has("static") && entity.declaration.parameters.length === 0) return undefined;
  // The declaration that it overrides is the place for the marker.
  if (entity.has("override") || overriddenBy(entity, resolver).length > 0) return undefined;
  if (!isValue(resultOfDeclaration(entity, resolver)) || returnsReceiver(entity, resolver))
    return undefined;
  const { verdict } = purityOf(entity, resolver);
  if (verdict !== "pure" && !(copies && verdict === "validates")) return undefined;
  return copies
    ? "it returns a changed copy, and leaves its receiver as it was"
    : "its name sounds like a command, but it changes nothing";
}

function isOwnClass(type: Type, { parent }: FunctionEntity): boolean {
  return type.kind === "self" || (type.kind === "class" && type.entity === parent);
}

/** A constructor that acquires something, or a static function that stands in for one. */
function makesGuard(entity: FunctionEntity, { resolver, knowledge }: CheckedFile): boolean {
  const owner = entity.parent;
  if (!resolver.semantics.marksResultTypes || !owner?.is("type") || entity.has("private"))
    return false;
  if (entity.declaration.form === "constructor") {
    const { parameters } = signatureOf(entity, resolver);
    const isCopy =
      parameters.length === 1 &&
      parameters.every(({ type }) => isOwnClass(withoutReference(type), entity));
    if (isCopy) return false;
  } else if (!entity.has("static") || !isOwnClass(resultOfDeclaration(entity, resolver), entity)) {
    return false;
  }
  const kind = guardKindOf(selfType(owner, resolver), knowledge, resolver);
  // Many classes free or undo something as they die; these two kinds exist to do so.
  if (kind === "owner")
    return owner.members.some(({ name }) => name === "operator->" || name === "operator*");
  const methods = owner.members.filter(
    (member) =>
      member.is("function") &&
      !member.declaration.form &&
      !member.has("static") &&
      !member.has("generated"),
  );
  return (
    kind === "guard" &&
    methods.length <= MAX_METHODS_OF_GUARD &&
    !methods.some((method) => method.has("overridable") || method.has("override"))
  );
}
