import type { Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { branchesOf, inBranch, type Lowering } from "./context.js";
import { addStatement, blockOf } from "./statements.js";

/**
 * Statements under `#if`, with a branch for each platform, become a chain of `if` on an unknown
 * condition. What a branch declares stays visible after it, and this platform's names win.
 */
export function lowerPlatforms(context: Lowering, group: SyntaxNode, into: Node[]): void {
  const branches = branchesOf(context, group).map((branch) => {
    const statements: Node[] = [];
    context.builder.inScope(() =>
      inBranch(context, branch, () => {
        for (const child of branch.contents) addStatement(context, child, statements);
      }),
    );
    return { active: branch.active, statements };
  });
  const active = branches.find((branch) => branch.active);
  const own = keepVisible(context, active?.statements ?? []);
  for (const branch of branches)
    if (branch !== active) keepAsTwins(context, branch.statements, own);
  if (active) {
    into.push(...active.statements.filter((node) => node.kind === "declaration"));
    active.statements = active.statements.filter((node) => node.kind !== "declaration");
  }
  // With no branch for this platform, none of them may run.
  let chain = active && blockOf(context, group, active.statements);
  for (const branch of branches.reverse()) {
    if (branch === active) continue;
    const condition = context.opaque("value", group, [], "#if");
    const then = blockOf(context, group, branch.statements);
    chain = { kind: "if", condition, then, ...(chain && { else: chain }), ...context.span(group) };
  }
  if (chain) into.push(chain);
}

function keepVisible(context: Lowering, statements: Node[]): Map<string, number> {
  const own = new Map<string, number>();
  for (const index of statements.flatMap(declaredBy)) {
    const local = context.builder.locals[index];
    if (!local || own.has(local.name)) continue;
    own.set(local.name, index);
    context.builder.bind(local.name, index);
  }
  return own;
}

/** The code after the group reads this platform's variable, so its twin must not seem unread. */
function keepAsTwins(context: Lowering, statements: Node[], own: Map<string, number>): void {
  for (const index of statements.flatMap(declaredBy)) {
    const local = context.builder.locals[index];
    if (!local) continue;
    const first = own.get(local.name);
    if (first === undefined) {
      own.set(local.name, index);
      context.builder.bind(local.name, index);
    } else {
      context.twins.set(first, index);
      local.shared = true;
    }
  }
}

/** The locals that a statement leaves in its block, through nested groups too. */
function declaredBy(node: Node | undefined): number[] {
  if (node?.kind === "declare") return [node.local];
  if (node?.kind === "destructure") return node.targets.flatMap(declaredBy);
  const isGroup =
    node?.kind === "if" && node.condition.kind === "opaque" && node.condition.name === "#if";
  if (!isGroup) return [];
  return [node.else, node.then].flatMap((branch) =>
    branch?.kind === "block" ? branch.statements.flatMap(declaredBy) : declaredBy(branch),
  );
}
