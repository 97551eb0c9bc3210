import type { Semantics } from "../../../analysis/semantics.js";
import { joinAll } from "../../../analysis/types/join.js";
import { assertedBy, invocationOf } from "./calls.js";
import { indexedType, itemType } from "./elements.js";
import { typeOfExpression } from "./expressions.js";
import { findType, meaningOf, resolveOwnType } from "./names.js";
import { resultOf, typeOfLocal } from "./signatures.js";

export const semantics: Semantics = {
  name: "php",

  separators: { namespace: "\\", member: "::" },
  ignoresCase: true,
  findType,
  meaningOf,

  narrowing: "assignments",
  resolveType: resolveOwnType,
  typeOf: typeOfExpression,
  typeOfLocal,
  resultOf,
  itemType,
  partType: (whole, _index, { body }) => indexedType(whole, body),
  assertedBy,

  overloading: "none",
  invocationOf,
  joinResults: joinAll,

  rejectsMarkerOn: ["constructor", "type", "accessor"],
  discardExample: "(void) …",
  passesDrop: (parent, child) =>
    parent.kind === "logical"
      ? child === parent.right
      : parent.kind === "operator" && parent.operator === "@",
  // A function that returns nothing is known to, by its declaration or its body.
  isValue: (type) => (type.kind === "unknown" ? true : undefined),
};
