import type { Unresolved } from "../../analysis/calls/invocation.js";
import type { Cause } from "../../analysis/types/type.js";

/** Why a callee stays unknown, in a user's words. */
export const CAUSES: Record<Cause, string> = {
  "unseen-type": "the declaration of its receiver's type is not at hand",
  "unseen-supertype": "a supertype whose declaration is not at hand could declare it",
  undeclared: "nothing at hand declares it, or what it is called on",
  untyped: "the code does not say what it is called on",
  dependent: "it depends on a template's arguments",
  free: "a type argument could not be inferred",
  "no-overload": "no overload takes these arguments",
  ambiguous: "what it is called on could have several types",
  limit: "its type leads back to itself, or is nested too deeply",
  unsupported: "mustuse does not understand this construct",
};

export function describeUnresolved({ cause, detail }: Unresolved): string {
  return detail ? `${CAUSES[cause]} (${detail})` : CAUSES[cause];
}

/** What a user can do about it, if anything. */
export function adviceFor(cause: Cause): string | undefined {
  if (cause === "untyped")
    return "declare the types of parameters and results, in the code or in docblocks";
  const missing = cause === "unseen-type" || cause === "unseen-supertype" || cause === "undeclared";
  return missing
    ? "show mustuse the library: a jar with --classpath, an include folder with -I, Composer's vendor folder, or sources under `libraries`"
    : undefined;
}
