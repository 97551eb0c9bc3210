// What is written like a call of a function, and is something else or something more.
import type { Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { literal, named, opaque, operator } from "./build.js";
import { argumentsOf, lowerArguments, lowerCallable } from "./calls.js";
import type { Context } from "./context.js";
import { variable } from "./variables.js";

/** `call` lowers the node as the plain call that most names are. */
export function lowerConstruct(
  context: Context,
  node: SyntaxNode,
  name: string,
  call: () => Node,
): Node {
  const values = (): Node[] => lowerArguments(context, argumentsOf(node)).arguments;
  const keyword = node.children[0] ?? node;
  switch (name) {
    case "isset":
      return allSet(node, values());
    case "empty":
      return operator(node, "!", values(), keyword);
    case "clone":
      return operator(node, "clone", values(), keyword);
    case "unset":
      return opaque(node, "writes", name, values());
    case "exit":
    case "die":
      return exit(node, values()[0]);
    case "eval":
      return opaque(node, "readsLocals", name, values());
    case "extract":
    case "get_defined_vars":
      return opaque(node, "readsLocals", name, [call()]);
    case "func_get_args":
    case "func_get_arg":
      return withParameters(context, call());
    case "compact":
      return compact(context, call());
    case "call_user_func":
    case "call_user_func_array":
      return indirectCall(context, node, name.endsWith("array")) ?? call();
    default:
      return call();
  }
}

export function exit({ start, end }: SyntaxNode, value: Node | undefined): Node {
  return value
    ? { kind: "jump", how: "exit", value, start, end }
    : { kind: "jump", how: "exit", start, end };
}

/** `isset` is a test for null. */
function allSet(node: SyntaxNode, values: Node[]): Node {
  const [first = literal(node, "boolean"), ...rest] = values.map((value) =>
    operator(values.length === 1 ? node : value, "!=", [value, literal(value, "null")]),
  );
  return rest.reduce(
    (left, right) => ({ kind: "logical", operator: "&&", left, right, ...named(node, node) }),
    first,
  );
}

/** Where the names are spelled out, only those variables are read. */
function compact(context: Context, call: Node): Node {
  if (call.kind !== "call") return call;
  call.arguments = call.arguments.map((name) =>
    name.kind === "literal" && name.value
      ? opaque(name, "value", "compact", [variable(context, name.value, name)])
      : opaque(name, "readsLocals", "compact", [name]),
  );
  return call;
}

function withParameters(context: Context, call: Node): Node {
  const { start, end } = call;
  const parameters = [...context.frame.variables.values()]
    .filter((local) => context.bodies.locals[local]?.parameter !== undefined)
    .map((local): Node => ({ kind: "local", local, start, end }));
  return opaque(call, "value", "arguments", [...parameters, call]);
}

function indirectCall(context: Context, node: SyntaxNode, spreads: boolean): Node | undefined {
  const [callable, ...rest] = argumentsOf(node);
  if (!callable || callable.child("name") || callable.find("variadic_unpacking")) return undefined;
  const given = lowerArguments(context, rest);
  if (spreads && rest.length === 1) given.spread = [0];
  return lowerCallable(context, node, callable.lastNamed, given);
}
