import type { Semantics } from "../../../analysis/semantics.js";
import { isFunctional } from "./callees.js";
import { argumentFit, fit, readOnly } from "./conversions.js";
import { findType } from "./imports.js";
import { invocationOf } from "./invocations.js";
import { membersForOthers, namespaceMembersForOthers } from "./java-view.js";
import { classOf, normalise } from "./mapped-types.js";
import { meaningOf } from "./meanings.js";
import { ownMembers, redeclarationsOf, supertypesOf } from "./members.js";
import { itemType, partType } from "./operators.js";
import { policy } from "./policy.js";
import { assertedBy, resultOf, testImpliedBy, typeOf, typeOfLocal } from "./typing.js";

export const kotlinSemantics: Semantics = {
  name: "kotlin",
  separators: { namespace: ".", member: "." },
  findType,
  meaningOf,
  ownMembers,
  redeclarationsOf,
  membersForOthers,
  namespaceMembersForOthers,

  rootType: "kotlin.Any",
  narrowing: "tests",
  normalise,
  classOf,
  erasureOf: readOnly,
  supertypesOf,
  typeOf,
  typeOfLocal,
  resultOf,
  itemType,
  partType,
  assertedBy,
  testImpliedBy,

  overloading: "specific",
  invocationOf,
  fit,
  argumentFit,
  isFunctional,

  ...policy,
};
