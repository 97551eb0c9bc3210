import type { Semantics } from "../../../analysis/semantics.js";
import { isClass, isFree } from "../../../analysis/types/type.js";
import { invocationOf } from "./calls.js";
import { resolveInnerClass } from "./constructors.js";
import { argumentFit, boxed, callableOfIntersection, fit } from "./conversions.js";
import { typeOfExpression } from "./expressions.js";
import { findType } from "./imports.js";
import { meaningOfName } from "./names.js";
import { normalise } from "./normalise.js";
import { itemType, partType } from "./parts.js";
import { spelling } from "./spelling.js";

export const semantics: Semantics = {
  name: "java",
  separators: { namespace: ".", member: "." },
  findType,
  meaningOf: meaningOfName,

  rootType: "java.lang.Object",
  narrowing: "none",
  resolveType: resolveInnerClass,
  normalise,
  typeOf: typeOfExpression,
  itemType,
  partType,

  overloading: "specific",
  arraysFillVariadics: true,
  invocationOf,
  fit,
  argumentFit,
  asTypeArgument: boxed,
  isFunctional: ({ declaration }) => declaration.form === "interface",
  callableOf: callableOfIntersection,

  spelling,
  failsWhenUnset: (_field, type) => type.kind !== "primitive",
  inheritsMarkers: true,
  discardExample: "var unused = …;",
  isValue(type) {
    if (isClass(type, "java.lang.Void")) return false;
    // A type argument that nothing but `null` constrains is `Object`.
    return isFree(type) || type.kind === "null" || undefined;
  },
};
