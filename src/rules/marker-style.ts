import { resultOfDeclaration } from "../analysis/calls/signature.js";
import { purityOf } from "../analysis/effects/purity.js";
import type { Entity, FunctionEntity } from "../analysis/index/entity.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { showMarker } from "../analysis/policy/evidence.js";
import { markerAmong, reasonIn, type Marker } from "../analysis/policy/markers.js";
import { nameSpan } from "../model/span.js";
import type { Rule } from "./rule.js";
import { firstDeclarationOf } from "./support/call-counts.js";
import type { CheckedFile } from "./support/checked-file.js";

/** An export macro often expands to nothing, so that only its name shows what it is. */
const EXPORT_MACRO = /\b[A-Z\d_]*(?:EXPORT|_API)[A-Z\d_]*\s*$/;

export const markerStyle: Rule = {
  name: "marker-style",
  summary: "A must-use attribute is not written as Qt's policy asks.",
  defaultLevel: "off",
  languages: ["cpp"],
  *check(file) {
    for (const entity of file.entities) {
      const marker = markerAmong(entity.declaration.annotations, "mustUse", entity, file.resolver);
      const fault =
        marker && (faultInWriting(marker, entity, file) ?? faultInMeaning(marker, entity, file));
      if (!fault) continue;
      yield {
        span: nameSpan(entity.declaration),
        message: `${showMarker(marker)} on '${spelledNameOf(entity, file.resolver).short}' ${fault}`,
        notes: [{ unit: marker.unit, span: marker.annotation, message: "marked here" }],
      };
    }
  },
};

function faultInWriting(
  { annotation }: Marker,
  entity: Entity,
  file: CheckedFile,
): string | undefined {
  const { resolver, lines } = file;
  if (markerAmong([annotation], "discouraged", entity, resolver)) return "should be [[nodiscard]]";
  const before = lines.text.slice(lines.startOf(lines.lineAt(annotation.start)), annotation.start);
  if (entity.is("function") && (annotation.late || EXPORT_MACRO.test(before)))
    return "should come first in the declaration";
  const first = firstDeclarationOf(entity, resolver);
  const repeats =
    entity.is("function") && first !== entity && entity.declaration.body !== undefined;
  if (repeats && markerAmong(first.declaration.annotations, "mustUse", first, resolver))
    return "repeats the declaration's on the definition";
  if (!reasonIn(annotation)) return undefined;
  const after = lines.text.slice(
    annotation.end,
    lines.startOf(lines.lineAt(annotation.end - 1) + 1),
  );
  return /\w/.test(before + after.replace(/\/[/*].*/s, ""))
    ? "has a reason, so it should have a line of its own"
    : undefined;
}

function faultInMeaning(
  { annotation }: Marker,
  entity: Entity,
  file: CheckedFile,
): string | undefined {
  if (entity.is("type")) {
    if (entity.declaration.form === "enum") return undefined;
    if (!reasonIn(annotation)) return "covers the whole class, so it should give a reason";
    const beforeName = file.lines.text.slice(annotation.end, entity.declaration.at);
    return entity.has("exported") || EXPORT_MACRO.test(beforeName)
      ? "does not go with an export macro on every compiler; mark the constructors instead"
      : undefined;
  }
  if (!entity.is("function") || reasonIn(annotation) || constructs(entity, file)) return undefined;
  return purityOf(entity, file.resolver).verdict === "effect"
    ? "should give a reason, since the function has side effects"
    : undefined;
}

function constructs(entity: FunctionEntity, { resolver }: CheckedFile): boolean {
  if (entity.declaration.form === "constructor") return true;
  const result = resultOfDeclaration(entity, resolver);
  return entity.has("static") && result.kind === "class" && result.entity === entity.parent;
}
