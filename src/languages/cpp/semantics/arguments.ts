// What choosing an overload needs besides types: `const`, value categories and how an argument is written.
import type { Argument, Candidate, Target } from "../../../analysis/calls/invocation.js";
import { typeOfArgument } from "../../../analysis/calls/match.js";
import { resolveCall, resultOfCall } from "../../../analysis/calls/resolve.js";
import type { Body } from "../../../analysis/index/body.js";
import { Fit, fitOf } from "../../../analysis/types/fit.js";
import { isClass, withoutReference, type Type } from "../../../analysis/types/type.js";
import { declaredMeaningOf, typeOf } from "../../../analysis/typing/expressions.js";
import type { Node } from "../../../model/nodes.js";
import { ON_LVALUE, ON_RVALUE } from "../modifiers.js";
import { isOpaque } from "./patterns.js";

type Category = "lvalue" | "rvalue" | "unknown";

function categoryOf(node: Node | undefined, body: Body): Category {
  switch (node?.kind) {
    case "local":
      return "lvalue";
    case "name":
    case "member": {
      const meaning = declaredMeaningOf(node, body);
      if (meaning.kind !== "value" || !meaning.entity) return "unknown";
      if (meaning.entity.has("constant")) return "rvalue";
      return node.kind === "member" && !node.via ? categoryOf(node.object, body) : "lvalue";
    }
    case "literal":
      return node.type.endsWith("string") ? "unknown" : "rvalue";
    case "new":
    case "this":
      return "rvalue";
    case "cast":
      return node.type.kind === "reference" && !node.type.rvalue ? "lvalue" : "unknown";
    case "call":
    case "operator":
      return categoryOfResult(node, body);
    default:
      return "unknown";
  }
}

function categoryOfResult(node: Node, body: Body): Category {
  const resolution = resolveCall(node, body);
  if (resolution.kind === "none" && node.kind === "operator") {
    const isPlace = node.operator === "[]" || (node.operator === "*" && node.operands.length === 1);
    return isPlace ? "lvalue" : "unknown";
  }
  const result = resultOfCall(resolution, body);
  if (isOpaque(withoutReference(result))) return "unknown";
  return result.kind === "reference" && !result.rvalue ? "lvalue" : "rvalue";
}

export function argumentFit(argument: Argument, wanted: Type, body: Body): number | undefined {
  const { node } = argument;
  if (argument.spread) return Fit.maybe;
  if (!node || argument.type) return undefined;
  const to = withoutReference(wanted);
  if (node.kind === "list" && !node.type) return listFit(node.items, to, body);
  if (node.kind === "literal" && node.value === "0" && to.kind === "pointer") return Fit.converted;
  if (wanted.kind !== "reference" || node.kind === "lambda") return undefined;
  const type = typeOf(node, body);
  if (to.kind === "variable" && to.open) {
    // `T&&` and `const T&` take anything; `T&` and `const T&&` do not.
    if (!wanted.rvalue === !!to.const) return undefined;
    const refused = wanted.rvalue ? "lvalue" : "rvalue";
    return categoryOf(node, body) === refused && (wanted.rvalue || !type.const)
      ? Fit.no
      : undefined;
  }
  if (isOpaque(to) || isOpaque(type)) return undefined;
  const fit = fitOf(type, to, body.resolver);
  const isTemporary = fit >= Fit.widened && (to.kind !== "class" || fit >= Fit.boxed);
  const category = isTemporary && fit !== Fit.maybe ? "rvalue" : categoryOf(node, body);
  if (wanted.rvalue && category === "lvalue") return Fit.no;
  if (to.const) return fit;
  return (type.const && !isTemporary) || (!wanted.rvalue && category === "rvalue") ? Fit.no : fit;
}

function listFit(items: Node[], to: Type, body: Body): number {
  const element = to.kind === "class" && isClass(to, "std.initializer_list") && to.arguments[0];
  if (element) {
    const fits = items.map(
      (node) =>
        argumentFit({ node }, element, body) ?? fitOf(typeOf(node, body), element, body.resolver),
    );
    return Math.max(Fit.exact, ...fits);
  }
  return to.kind === "primitive" && items.length > 1 ? Fit.no : Fit.maybe;
}

export function receiverFit({ entity, receiver, receiverNode }: Candidate, body: Body): number {
  if (!entity || !receiver || entity.has("static")) return Fit.exact;
  if (receiver.const && !entity.has("const")) return Fit.no;
  if (!entity.has(ON_RVALUE)) return Fit.exact;
  return receiverCategory(receiverNode, body) === "lvalue" ? Fit.no : Fit.exact;
}

function receiverCategory(node: Node | undefined, body: Body): Category {
  const access = node && body.parentOf(node);
  if (!node || (access?.kind === "member" && access.via === "->")) return "lvalue";
  return categoryOf(node, body);
}

/** Between overloads that fit equally, the one whose references bind more closely. */
export function prefer(first: Target, second: Target, body: Body): number {
  const orders = first.arguments.map((argument, index) =>
    compareBindings(parameterAt(first, index), parameterAt(second, index), argument, body),
  );
  orders.push(compareReceivers(first.candidate, second.candidate, body));
  // Where neither is sure to win, both say that the other does.
  if (orders.some((order) => order > 0 || Number.isNaN(order))) return 1;
  return Math.min(0, ...orders);
}

function parameterAt({ signature, positions }: Target, index: number): Type | undefined {
  return signature.parameters[positions[index] ?? -1]?.type;
}

function compareBindings(
  first: Type | undefined,
  second: Type | undefined,
  argument: Argument,
  body: Body,
): number {
  if (first?.kind !== "reference" || second?.kind !== "reference") return 0;
  if (!first.rvalue === !second.rvalue && !first.target.const === !second.target.const) return 0;
  const category = categoryOf(argument.node, body);
  if (category === "unknown") return Number.NaN;
  const isConst = typeOfArgument(argument, body).const;
  const cost = ({ rvalue, target }: Type & { kind: "reference" }): number =>
    Number(category === "rvalue" && !rvalue) * 2 + Number(!!target.const && !isConst);
  return cost(first) - cost(second);
}

function compareReceivers(first: Candidate, second: Candidate, body: Body): number {
  const [mine, theirs] = [first.entity, second.entity];
  if (!mine || !theirs || mine.has("static") || theirs.has("static")) return 0;
  if (mine.has(ON_RVALUE) !== theirs.has(ON_RVALUE)) {
    if (receiverCategory(first.receiverNode, body) !== "rvalue") return Number.NaN;
    return mine.has(ON_LVALUE) ? 1 : -1;
  }
  return Number(mine.has("const")) - Number(theirs.has("const"));
}
