import type { Semantics } from "../../../analysis/semantics.js";
import { withoutReference } from "../../../analysis/types/type.js";
import { argumentFit, prefer, receiverFit } from "./arguments.js";
import { invocationOf } from "./calls.js";
import { definitionOf, supertypesOf } from "./classes.js";
import { fit } from "./conversions.js";
import { callableOf, itemType, partType, typeOfLocal, typeOfNode } from "./expressions.js";
import { ownMembers } from "./lookup.js";
import { meaningOf } from "./names.js";
import { redeclarationsOf } from "./redeclarations.js";
import { resultOf } from "./results.js";
import { spelling } from "./spelling.js";
import { findInside, findType, resolveType } from "./type-names.js";

export const cppSemantics: Semantics = {
  name: "cpp",

  separators: { namespace: "::", member: "::" },
  hidesByName: true,
  findType,
  findInside,
  meaningOf,
  ownMembers,
  redeclarationsOf,

  narrowing: "none",
  resolveType,
  definitionOf,
  supertypesOf,
  typeOf: typeOfNode,
  typeOfLocal,
  resultOf,
  itemType,
  partType,

  overloading: "ranked",
  invocationOf,
  fit,
  argumentFit,
  receiverFit,
  prefer,
  callableOf,

  marksResultTypes: true,
  discardExample: "(void)f();",
  passesDrop: (parent, child) =>
    parent.kind === "cast" || (parent.kind === "logical" && child === parent.right),
  // `T&` is nothing when `T` is `void`, and so is a placement's result.
  isValue: (type, { candidate }) =>
    withoutReference(candidate.result ?? type).kind === "void" ? false : undefined,
  holdsObjectsByValue: true,
  spelling,
  hasDestructors: true,
  hasFriends: true,
  nullIsUnset: true,
  failsWhenUnset: (_field, type) => type.kind === "pointer",
  isCopied: (type) => type.kind === "class" || type.kind === "primitive",
  annotationName: (annotation) => annotation.name,
  // What `new` makes lives on, and often hands itself to an owner.
  toleratesDrop: (node) => node.kind === "new" && node.form === "heap",
  operatorNeedingMarker: (node) =>
    node.kind === "assign" ||
    (node.kind === "operator" && (node.operator === "<<" || node.operator === ">>"))
      ? `operator${node.operator}`
      : undefined,
};
