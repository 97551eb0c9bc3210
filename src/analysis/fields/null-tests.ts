import type { Node } from "../../model/nodes.js";
import { covers, type Span } from "../../model/span.js";
import { contains } from "../../model/walk.js";
import type { Site } from "../index/body.js";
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

/** The reads that no test for null guards. */
export function unguarded(reads: Site[]): Site[] {
  const guarded = reads.filter(isNullTest).map((test) => ({ ...reachOf(test), body: test.body }));
  return reads.filter(
    ({ node, body }) => !guarded.some((span) => span.body === body && covers(span, node.start)),
  );
}

/** `if (field != null) …` guards only its branch. Any other test may keep the rest from running. */
function reachOf({ node, body }: Site): Span {
  const parent = body.parentOf(node);
  const condition = parent?.kind === "operator" && parent.operator === "!=" ? parent : node;
  const test = body.parentOf(condition);
  const endsWithBranch =
    test?.kind === "if" &&
    test.condition === condition &&
    !test.else &&
    !contains(test.then, (inner) => inner.kind === "jump");
  return { start: node.start, end: endsWithBranch ? test.end : Infinity };
}
