import type { Semantics } from "../../../analysis/semantics.js";
import { joinAll } from "../../../analysis/types/join.js";
import type { Type } from "../../../analysis/types/type.js";
import type { Node } from "../../../model/nodes.js";
import { assertedBy, testImpliedBy } from "./assertions.js";
import { invocationOf } from "./calls.js";
import { itemType, partType } from "./elements.js";
import { typeOfExpression } from "./expressions.js";
import { findType, meaningOf, resolveOwnType } from "./names.js";
import { alternativesOf, isVague } from "./receivers.js";
import { resultOf, typeOfLocal } from "./signatures.js";
import { spelling } from "./spelling.js";

/** The only casts are inline `@var` tags, which change nothing at run time. */
function passesDrop(parent: Node, child: Node): boolean {
  if (parent.kind === "logical") return child === parent.right;
  return parent.kind === "cast" || (parent.kind === "operator" && parent.operator === "@");
}

function isCopied(type: Type): boolean {
  return alternativesOf(type).every(
    (part) =>
      part.kind === "array" ||
      (part.kind === "primitive" && !isVague(part) && part.name !== "resource"),
  );
}

export const semantics: Semantics = {
  name: "php",

  separators: { namespace: "\\", member: "::" },
  specialNames: { construct: "__construct", destroy: "__destruct" },
  spelling,
  ignoresCase: true,
  findType,
  meaningOf,

  narrowing: "assignments",
  resolveType: resolveOwnType,
  typeOf: typeOfExpression,
  typeOfLocal,
  resultOf,
  itemType,
  partType,
  assertedBy,
  testImpliedBy,

  overloading: "none",
  invocationOf,
  joinResults: joinAll,

  rejectsMarkerOn: ["constructor", "type", "accessor"],
  discardExample: "(void) f();",
  passesDrop,
  isCopied,
  hasDestructors: true,
  failsWhenUnset: () => true,
  // A function that returns nothing is known to, by its declaration or its body.
  isValue: (type) => (type.kind === "unknown" ? true : undefined),
};
