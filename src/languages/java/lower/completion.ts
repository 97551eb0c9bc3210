// Whether control can reach the end of a statement (JLS 14.22). Pattern scoping turns on it.
import type { JumpNode, Node, SwitchNode } from "../../../model/nodes.js";
import { contains, walk } from "../../../model/walk.js";

export function canComplete(node: Node | undefined): boolean {
  switch (node?.kind) {
    case "jump":
      return false;
    case "block":
      return canComplete(node.statements.at(-1));
    case "if":
      return canComplete(node.then) || canComplete(node.else);
    case "loop":
      return !isAlwaysTrue(node.condition) || breaksOutOf(node.body).length > 0;
    case "switch":
      return switchCanComplete(node);
    case "try":
      return (
        canComplete(node.finally) &&
        (canComplete(node.body) || node.catches.some((clause) => canComplete(clause.body)))
      );
    case "label":
      return (
        canComplete(node.body) ||
        contains(node.body, (inner) => isBreak(inner) && inner.label === node.label)
      );
    default:
      return true;
  }
}

function switchCanComplete({ arms, exhaustive, fallsThrough }: SwitchNode): boolean {
  if (!exhaustive && arms.every((arm) => arm.tests.length > 0)) return true;
  if (!fallsThrough) return arms.some((arm) => canComplete(arm.body));
  return canComplete(arms.at(-1)?.body) || arms.some((arm) => breaksOutOf(arm.body).length > 0);
}

function isAlwaysTrue(condition: Node | undefined): boolean {
  return !condition || (condition.kind === "literal" && condition.value === "true");
}

function isBreak(node: Node): node is JumpNode {
  return node.kind === "jump" && node.how === "break";
}

/** The unlabelled `break`s that leave the loop or switch whose body this is. */
export function breaksOutOf(body: Node): JumpNode[] {
  const breaks: JumpNode[] = [];
  walk(body, (node) => {
    if (isBreak(node) && node.label === undefined) breaks.push(node);
    return node.kind !== "loop" && node.kind !== "forEach" && node.kind !== "switch";
  });
  return breaks;
}
