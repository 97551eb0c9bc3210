import type { Semantics } from "../../../analysis/semantics.js";
import { isClass } from "../../../analysis/types/type.js";
import { exits } from "./operators.js";

export const policy = {
  inheritsMarkers: true,
  reportsFluentMethods: true,
  discardExample: "val _ = …",

  passesDrop(parent, child) {
    if (parent.kind === "logical") return parent.operator === "??";
    if (parent.kind !== "operator") return true;
    return parent.operator === "!!" || (child.kind === "test" && parent.at >= child.start);
  },

  isValue(type) {
    if (type.kind === "void") return type.nullable === true;
    return isClass(type, "java.lang.Void") ? false : undefined;
  },

  toleratesDrop(node, body) {
    for (
      let child = node, parent = body.parentOf(node);
      parent;
      child = parent, parent = body.parentOf(parent)
    ) {
      if (parent.kind === "logical" && parent.left === child && exits(parent.right, body))
        return true;
      if (parent.kind !== "logical" && parent.kind !== "cast") break;
    }
    return false;
  },

  // The standard library is compiled in `full` mode.
  platformRequires: ({ unit, qualifiedName }) =>
    unit.origin === "platform" && qualifiedName.startsWith("kotlin."),
} satisfies Partial<Semantics>;
