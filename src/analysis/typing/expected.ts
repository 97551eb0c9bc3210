import type { JumpNode, LambdaNode, Node } from "../../model/nodes.js";
import { parameterTypeAt } from "../calls/instantiate.js";
import type { Resolution } from "../calls/invocation.js";
import { agreedType, resolveCall, shortlistOf } from "../calls/resolve.js";
import { resultOfDeclaration } from "../calls/signature.js";
import type { Body } from "../index/body.js";
import { callableOf } from "../types/callable.js";
import { resolveType } from "../types/resolve-type.js";
import { FREE, LIMIT, unknown, type Type } from "../types/type.js";
import { typeOf } from "./expressions.js";
import { expectedCallable } from "./lambdas.js";
import { declaredTypeOfLocal } from "./locals.js";

/** The type that a node's surroundings want of it; free when they want none. */
export function expectedType(node: Node, body: Body): Type {
  return body.resolver.memo.get(body.expectations, node, LIMIT, () =>
    wantedBy(body.parentOf(node), node, body),
  );
}

/** Like `expectedType`, after the node itself has had its say in choosing an overload. */
export function finalExpectedType(node: Node, body: Body): Type {
  const parent = body.parentOf(node);
  const isArgument =
    (parent?.kind === "call" || parent?.kind === "new") && parent.arguments.includes(node);
  if (!isArgument) return expectedType(node, body);
  const resolution = resolveCall(parent, body);
  return resolution === shortlistOf(parent, body)
    ? expectedType(node, body)
    : wantedByCall(resolution, parent, node, body);
}

function wantedBy(parent: Node | undefined, node: Node, body: Body): Type {
  if (!parent) return declaredResult(body);
  switch (parent.kind) {
    case "call":
    case "new":
    case "operator":
      return wantedByCall(shortlistOf(parent, body), parent, node, body);
    case "declare":
      return body.local(parent.local).type && !parent.delegated
        ? declaredTypeOfLocal(parent.local, body)
        : FREE;
    case "assign": {
      const typed = body.resolver.semantics.narrowing !== "assignments";
      if (node !== parent.value || parent.operator !== "=" || !typed) return FREE;
      return parent.target.kind === "local"
        ? declaredTypeOfLocal(parent.target.local, body)
        : typeOf(parent.target, body);
    }
    case "cast":
      return resolveType(parent.type, { node: parent, body }, body.resolver);
    case "list": {
      const whole = parent.type ? typeOf(parent, body) : expectedType(parent, body);
      return whole.kind === "array" ? whole.element : FREE;
    }
    case "lambda":
      return node === parent.body ? expectedResult(parent, body) : FREE;
    case "jump":
      return wantedByJump(parent, body);
    default:
      return givesValueTo(parent, node) ? expectedType(parent, body) : FREE;
  }
}

/** Whether the child's value, when it runs, is the parent's. */
export function givesValueTo(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case "block":
      return parent.yields === true && parent.statements.at(-1) === child;
    case "if":
      return child !== parent.condition;
    case "switch":
      return parent.arms.some((arm) => arm.body === child);
    case "try":
      return child === parent.body || parent.catches.some((clause) => clause.body === child);
    case "logical":
      return parent.operator === "??";
    default:
      return parent.kind === "label" || parent.kind === "annotated";
  }
}

function wantedByCall(resolution: Resolution, call: Node, node: Node, body: Body): Type {
  if (resolution.kind === "none" || (call.kind === "call" && call.callee === node)) return FREE;
  if (resolution.kind === "unresolved") return unknown(resolution.cause);
  const wanted = resolution.targets.map((target) => {
    const index = target.arguments.findIndex((argument) => argument.node === node);
    return index < 0 ? FREE : parameterTypeAt(target, index, { node: call, body });
  });
  const agreed = agreedType(wanted);
  return wanted.length > 1 && agreed.kind === "unknown" ? agreedCallable(wanted, body) : agreed;
}

/** Overloads that disagree may still agree on what a lambda is given. */
function agreedCallable(types: Type[], body: Body): Type {
  const callables = types.flatMap((type) => callableOf(type, body.resolver) ?? []);
  const [first] = callables;
  const alike = callables.every(
    ({ parameters, receiver }) =>
      parameters.length === first?.parameters.length && !receiver === !first.receiver,
  );
  if (!first || callables.length < types.length || !alike) return unknown("ambiguous");
  return {
    kind: "function",
    receiver: first.receiver && agreedType(callables.flatMap(({ receiver }) => receiver ?? [])),
    parameters: first.parameters.map((_, index) =>
      agreedType(callables.flatMap(({ parameters }) => parameters[index] ?? [])),
    ),
    result: agreedType(callables.map(({ result }) => result)),
  };
}

function wantedByJump(jump: JumpNode, body: Body): Type {
  if (jump.how === "result") {
    const chosen = body.findAbove(jump, (above) => above.kind === "switch");
    return chosen ? expectedType(chosen, body) : FREE;
  }
  if (jump.how !== "return") return FREE;
  const lambda = lambdaLeftBy(jump, body);
  return lambda ? expectedResult(lambda, body) : declaredResult(body);
}

/** The lambda that a `return` leaves, or nothing when it leaves the function. */
export function lambdaLeftBy(jump: JumpNode, body: Body): LambdaNode | undefined {
  if (jump.nonLocal || !body.hasLambdas) return undefined;
  const isLeft = (above: Node): above is LambdaNode =>
    above.kind === "lambda" && (jump.label === undefined || above.label === jump.label);
  return body.findAbove(jump, isLeft);
}

function expectedResult(lambda: LambdaNode, body: Body): Type {
  if (lambda.result) return resolveType(lambda.result, { node: lambda, body }, body.resolver);
  const callable = expectedCallable(lambda, body);
  return callable.kind === "function" ? callable.result : FREE;
}

function declaredResult({ owner, resolver }: Body): Type {
  const { declaration } = owner;
  const written =
    declaration.kind === "function"
      ? declaration.result
      : declaration.kind === "field" && declaration.type;
  return written ? resultOfDeclaration(owner, resolver) : FREE;
}
