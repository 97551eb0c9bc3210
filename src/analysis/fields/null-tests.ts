import type { Node } from "../../model/nodes.js";
import type { Body, Site } from "../index/body.js";
import { comparedWithNull } from "../typing/narrowing.js";

/** Whether a read expects that the field may have no value. */
export function isNullTest({ node, body }: Site): boolean {
  const parent = body.parentOf(node);
  switch (parent?.kind) {
    case "operator":
      if (parent.operator === "[]")
        return parent.operands[0] === node && isNullTest({ node: parent, body });
      return (
        comparedWithNull(parent) === node || parent.operator === "!" || comparesWithZero(parent)
      );
    case "logical":
      return parent.operator !== "??" || parent.left === node;
    case "if":
    case "loop":
      return parent.condition === node;
    case "member":
      return parent.via === "?.";
    // `::field.isInitialized`
    case "reference":
    case "test":
      return true;
    case "opaque":
      return (
        parent.role === "unevaluated" || ["delete", "unset", "isset"].includes(parent.name ?? "")
      );
    default:
      return false;
  }
}

function comparesWithZero({ operator, operands }: Node & { kind: "operator" }): boolean {
  return (
    (operator === "==" || operator === "!=") &&
    operands.some((operand) => operand.kind === "literal")
  );
}

/** The reads that no test for null comes before in their function. */
export function unguarded(reads: Site[]): Site[] {
  const firstTests = new Map<Body, number>();
  for (const { node, body } of reads.filter(isNullTest)) {
    firstTests.set(body, Math.min(firstTests.get(body) ?? Infinity, node.start));
  }
  return reads.filter(({ node, body }) => node.start < (firstTests.get(body) ?? Infinity));
}
