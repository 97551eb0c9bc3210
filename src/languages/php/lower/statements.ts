import type { CatchClause, JumpNode, LoopNode, Node, TryNode } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerTarget } from "./assignments.js";
import { block, named, opaque, sequence } from "./build.js";
import { exit } from "./constructs.js";
import { isBroken, type Context } from "./context.js";
import { emptySwitch, expressionList, lowerExpression, operands } from "./expressions.js";
import { isDeclaration, lowerDeclaration } from "./file.js";
import { underDocblock } from "./inline-docs.js";
import { lowerType } from "./types.js";
import { localNamed, share, variableName } from "./variables.js";

/** Lowers the statements that fill a span, with a `broken` node for each that does not parse. */
export function lowerStatements(
  context: Context,
  span: Span,
  nodes: readonly SyntaxNode[],
): Node[] {
  const statements: Node[] = [];
  const addBlanked = (end: number): void => {
    for (const blanked of context.takeBlanked(span.start, end))
      statements.push(context.unparsed(blanked, "statement"));
  };
  for (const node of nodes) {
    if (!node.named) continue;
    addBlanked(node.start);
    const statement = isBroken(node) ? undefined : lowerStatement(context, node);
    if (context.takeBlanked(node.start, node.end).length > 0 || isBroken(node))
      statements.push(context.unparsed(node, "statement"));
    else if (statement) {
      const doc = context.docblocksBefore(node);
      statements.push(...(doc ? underDocblock(context, doc, statement) : [statement]));
    }
  }
  addBlanked(span.end);
  return statements;
}

/** The body of a function, a branch or a loop. */
export function lowerBody(context: Context, node: SyntaxNode | undefined): Node {
  if (!node) return block({ start: 0, end: 0 }, []);
  if (node.type === "compound_statement" || node.type === "colon_block")
    return block(node, lowerStatements(context, node, node.children));
  const statements = lowerStatements(context, node, [node]);
  // Only in a block is an expression's value dropped, whatever becomes of the `if` around it.
  return block(node, statements);
}

function lowerStatement(context: Context, node: SyntaxNode): Node | undefined {
  const { start, end } = node;
  switch (node.type) {
    case "expression_statement":
      return expressionList(context, node.firstNamed)[0];
    case "compound_statement":
      return lowerBody(context, node);
    case "if_statement":
      return lowerIf(context, node);
    case "switch_statement":
      return lowerSwitch(context, node);
    case "while_statement":
    case "do_statement":
      return lowerWhile(context, node);
    case "for_statement":
      return lowerFor(context, node);
    case "foreach_statement":
      return lowerForEach(context, node);
    case "try_statement":
      return lowerTry(context, node);
    case "return_statement":
      return node.firstNamed
        ? {
            kind: "jump",
            how: "return",
            value: lowerExpression(context, node.firstNamed),
            start,
            end,
          }
        : { kind: "jump", how: "return", start, end };
    case "break_statement":
    case "continue_statement":
      return lowerBreak(context, node);
    case "goto_statement":
      return {
        kind: "jump",
        how: "goto",
        label: context.text(node.firstNamed ?? node),
        start,
        end,
      };
    case "named_label_statement":
      return {
        kind: "label",
        label: context.text(node.firstNamed ?? node),
        body: block(node, []),
        start,
        end,
      };
    default:
      return lowerSimpleStatement(context, node);
  }
}

function lowerSimpleStatement(context: Context, node: SyntaxNode): Node | undefined {
  switch (node.type) {
    case "exit_statement":
      return exit(node, operands(context, node)[0]);
    case "echo_statement":
      return opaque(node, "effect", "echo", expressionList(context, node.firstNamed));
    case "empty_statement":
      // Preparing leaves one in place of inline HTML.
      return context.source[node.start] === ">" ? opaque(node, "effect", "echo", []) : undefined;
    case "unset_statement":
      return opaque(node, "writes", "unset", operands(context, node));
    case "global_declaration":
      return opaque(
        node,
        "writes",
        "global",
        operands(context, node).map((local) => share(context, local)),
      );
    case "function_static_declaration":
      return block(
        node,
        node.namedChildren.map((variable) => lowerStatic(context, variable)),
      );
    case "declare_statement":
      return block(node, lowerStatements(context, node, node.namedChildren.slice(1)));
    default:
      if (!isDeclaration(node)) return context.unparsed(node, "statement");
      lowerDeclaration(context, node, true);
      return undefined;
  }
}

/** The initialiser runs only once, so later calls find whatever the last one left. */
function lowerStatic(context: Context, node: SyntaxNode): Node {
  const target = share(context, lowerExpression(context, node.child("name")));
  const initialiser = node.child("value");
  if (!initialiser) return opaque(node, "writes", "static", [target]);
  const value = lowerExpression(context, initialiser);
  return { kind: "assign", operator: "??=", target, value, ...named(node, target) };
}

function lowerIf(context: Context, node: SyntaxNode): Node {
  const branches = [node, ...node.childrenIn("alternative")].map((clause) => {
    const test = clause.child("condition");
    const condition = test && lowerExpression(context, test);
    return { start: clause.start, condition, then: lowerBody(context, clause.child("body")) };
  });
  let rest: Node | undefined;
  for (const { start, condition, then } of branches.reverse()) {
    const { end } = node;
    if (!condition) rest = then;
    else if (rest) rest = { kind: "if", condition, then, else: rest, start, end };
    else rest = { kind: "if", condition, then, start, end };
  }
  return rest ?? block(node, []);
}

function breakable<Result>(context: Context, kind: "loop" | "switch", lower: () => Result): Result {
  context.frame.breakables.push(kind);
  const result = lower();
  context.frame.breakables.pop();
  return result;
}

function loopBody(context: Context, node: SyntaxNode): Node {
  return breakable(context, "loop", () => {
    const parts = node.childrenIn("body");
    if (parts.length === 1) return lowerBody(context, parts[0]);
    const span = { start: parts[0]?.start ?? node.end, end: node.end };
    return block(span, lowerStatements(context, span, parts));
  });
}

function lowerSwitch(context: Context, node: SyntaxNode): Node {
  const result = emptySwitch(context, node);
  const arms = node.child("body")?.namedChildren ?? [];
  result.fallsThrough = true;
  result.arms = breakable(context, "switch", () =>
    arms.map((arm, position) => {
      const value = arm.child("value");
      const tests = value ? [lowerExpression(context, value)] : [];
      const span = { start: arm.start, end: arms[position + 1]?.start ?? node.end };
      const statements = arm.children.filter((child) => child !== value);
      return { tests, body: block(arm, lowerStatements(context, span, statements)) };
    }),
  );
  return result;
}

function lowerWhile(context: Context, node: SyntaxNode): Node {
  const condition = lowerExpression(context, node.child("condition"));
  const loop: LoopNode = {
    kind: "loop",
    condition,
    body: loopBody(context, node),
    start: node.start,
    end: node.end,
  };
  if (node.type === "do_statement") loop.bodyFirst = true;
  return loop;
}

function lowerFor(context: Context, node: SyntaxNode): Node {
  const [initialisers = [], conditions = [], steps = []] = [
    "initialize",
    "condition",
    "update",
  ].map((field) => expressionList(context, node.child(field)));
  const loop: LoopNode = {
    kind: "loop",
    body: loopBody(context, node),
    start: node.start,
    end: node.end,
  };
  if (conditions.length > 1) loop.condition = sequence(node.child("condition") ?? node, conditions);
  else if (conditions[0]) loop.condition = conditions[0];
  if (steps.length > 0) loop.step = block(node.child("update") ?? node, steps);
  return initialisers.length === 0 ? loop : block(node, [...initialisers, loop]);
}

function lowerForEach(context: Context, node: SyntaxNode): Node {
  const { 0: source, 1: binding = node } = node.namedChildren;
  const { start, end } = node;
  const items = lowerExpression(context, source);
  const keys: Node[] = [];
  const parts = binding.type === "pair" ? binding.namedChildren : [binding];
  const [item = items, key] = parts.map((part) => lowerTarget(context, part, keys)).reverse();
  if (context.text(binding).includes("&")) share(context, items);
  let body = loopBody(context, node);
  if (keys.length > 0) body = block(body, [opaque(binding, "value", "keys", keys), body]);
  return key
    ? { kind: "forEach", item, key, items, body, start, end }
    : { kind: "forEach", item, items, body, start, end };
}

function lowerTry(context: Context, node: SyntaxNode): Node {
  const body = lowerBody(context, node.child("body"));
  const catches = node.findAll("catch_clause").map((clause) => lowerCatch(context, clause));
  const result: TryNode = { kind: "try", body, catches, start: node.start, end: node.end };
  const last = node.find("finally_clause");
  if (last) result.finally = lowerBody(context, last.child("body"));
  return result;
}

function lowerCatch(context: Context, node: SyntaxNode): CatchClause {
  const types = (node.child("type")?.namedChildren ?? []).map((type) => lowerType(context, type));
  const name = node.child("name");
  const local = name && localNamed(context, variableName(context, name), name.start);
  const clause = {
    types,
    body: lowerBody(context, node.child("body")),
    start: node.start,
    end: node.end,
  };
  return local === undefined ? clause : { ...clause, local };
}

function lowerBreak(context: Context, node: SyntaxNode): Node {
  const levels = Number(
    /\d+/.exec(context.text(node.firstNamed ?? { start: 0, end: 0 }))?.[0] ?? 1,
  );
  // To `continue` a switch is to leave it.
  const leaves =
    node.type === "break_statement" || context.frame.breakables.at(-levels) === "switch";
  const jump: JumpNode = {
    kind: "jump",
    how: leaves ? "break" : "continue",
    start: node.start,
    end: node.end,
  };
  if (levels > 1) jump.label = String(levels);
  return jump;
}
