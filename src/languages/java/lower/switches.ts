import type { Node, SwitchArm, SwitchNode } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { breaksOutOf } from "./completion.js";
import { blockOf, type Context } from "./context.js";
import { lowerChild, lowerExpression } from "./expressions.js";
import { bindMatched, lowerPattern } from "./patterns.js";
import { lowerStatement, lowerStatements } from "./statements.js";

/** A keyword, so no label of the author's has this name. */
const SWITCH_LABEL = "switch";

export function lowerSwitchExpression(context: Context, node: SyntaxNode): Node {
  const lowered = lowerSwitch(context, node);
  lowered.exhaustive = true;
  return lowered;
}

export function lowerSwitchStatement(context: Context, node: SyntaxNode): Node {
  const lowered = lowerSwitch(context, node);
  // With patterns or `null`, a statement too must cover every value.
  const isModern = (test: Node): boolean =>
    test.kind === "test" || (test.kind === "literal" && test.type === "null");
  if (lowered.arms.some((arm) => arm.tests.some(isModern))) lowered.exhaustive = true;
  if (lowered.fallsThrough) return lowered;
  // In the model, a plain `break` leaves only a switch that falls through.
  const breaks = lowered.arms.flatMap((arm) => breaksOutOf(arm.body));
  if (breaks.length === 0) return lowered;
  for (const jump of breaks) jump.label = SWITCH_LABEL;
  return { kind: "label", label: SWITCH_LABEL, body: lowered, start: node.start, end: node.end };
}

function lowerSwitch(context: Context, node: SyntaxNode): SwitchNode {
  const subject = lowerChild(context, node, "condition");
  const parts = node.child("body")?.namedChildren ?? [];
  const arms = context.builder.inScope(() =>
    parts.flatMap((part) =>
      part.type === "switch_rule" ? lowerRule(context, part) : lowerGroup(context, part),
    ),
  );
  const lowered: SwitchNode = { kind: "switch", subject, arms, start: node.start, end: node.end };
  if (parts[0]?.type !== "switch_rule") lowered.fallsThrough = true;
  return lowered;
}

function lowerRule(context: Context, rule: SyntaxNode): SwitchArm {
  return context.builder.inScope(() => {
    const label = lowerLabel(context, rule.firstNamed ?? rule);
    const code = rule.lastNamed ?? rule;
    const value = code.type === "expression_statement" && code.firstNamed;
    const isSound = value && !context.isInConflict(code.start);
    const body = isSound ? lowerExpression(context, value) : lowerStatement(context, code);
    return { ...label, body };
  });
}

/** One arm for each label. All but the last are empty, and fall through. */
function lowerGroup(context: Context, group: SyntaxNode): SwitchArm[] {
  const labels = group.findAll("switch_label");
  const statements = group.children.slice(labels.length * 2);
  const lowerArms = (): SwitchArm[] =>
    labels.map((label, index) => {
      const head = lowerLabel(context, label);
      const own = index === labels.length - 1 ? statements : [];
      const span = { start: own[0]?.start ?? label.end, end: own.at(-1)?.end ?? label.end };
      return { ...head, body: blockOf(lowerStatements(context, own), span) };
    });
  // Variables that a group declares are visible in later groups, but its pattern's are not.
  const hasPattern = labels.some((label) => label.find("pattern"));
  return hasPattern ? context.builder.inScope(lowerArms) : lowerArms();
}

function lowerLabel(context: Context, label: SyntaxNode): Omit<SwitchArm, "body"> {
  const cases = label.namedChildren.filter((child) => child.type !== "guard");
  // The grammar takes the second word of `case null, default` for a name.
  if (cases.some((test) => context.textOf(test) === "default")) return { tests: [] };
  const tests = cases.map((test) => lowerCase(context, test));
  for (const test of tests) bindMatched(context, test, true);
  const condition = label.find("guard")?.lastNamed;
  if (!condition) return { tests };
  const guard = lowerExpression(context, condition);
  bindMatched(context, guard, true);
  return { tests, guard };
}

function lowerCase(context: Context, test: SyntaxNode): Node {
  if (test.type === "pattern") return lowerPattern(context, test.firstNamed ?? test);
  if (test.type !== "method_invocation") return lowerExpression(context, test);
  // A record pattern that declares nothing, `case Empty()`, reads like a call.
  const { start, end } = test;
  const name = context.nameOf(test).replace(/\(.*/s, "");
  return { kind: "test", type: { kind: "named", name }, start, end };
}
