import type { Rule } from "./rule.js";
import { draftForCall } from "./support/drafts.js";
import type { Verdict } from "./support/drops.js";

export const discardedGuard: Rule = {
  name: "discarded-guard",
  summary: "A lock, scope guard or smart pointer dies in the statement that makes it.",
  defaultLevel: "warning",
  languages: ["cpp"],
  suppressedAs: "discarded-result",
  check: (file) =>
    file.drops
      .filter(({ outcome }) => outcome.rule === "discarded-guard")
      .map((drop) => ({
        ...(declaresVariable(drop)
          ? draftForCall({ ...drop, evidence: undefined }, describeDeclaration)
          : draftForCall(drop, (callee) => `The object from ${callee} has no name`)),
        help: "give it a name, so that it lives to the end of the block",
      })),
};

function declaresVariable({ node, entity }: Verdict): boolean {
  const constructs = !entity || entity.isConstructor;
  return node.kind === "call" && node.mayDeclare === true && constructs;
}

function describeDeclaration(callee: string): string {
  return `This declares an empty ${callee} with the name in the parentheses, and holds nothing`;
}
