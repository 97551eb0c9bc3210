import {
  argumentsOf,
  asCandidate,
  freeCandidate,
  isFunction,
  methodGroups,
  unseenMember,
  valueCandidate,
} from "../../../analysis/calls/candidates.js";
import {
  unresolved,
  type Argument,
  type Candidate,
  type Invocation,
  type Unresolved,
} from "../../../analysis/calls/invocation.js";
import { arrange, matchOf } from "../../../analysis/calls/match.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import { Fit } from "../../../analysis/types/fit.js";
import { bindingsOf } from "../../../analysis/types/hierarchy.js";
import { withoutOverridden } from "../../../analysis/types/overrides.js";
import type { Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { DESTRUCTOR } from "../../../model/declarations.js";
import { mapDefined } from "../../../model/lists.js";
import type { CallNode, MemberNode, NameNode, Node } from "../../../model/nodes.js";
import { argumentDependent } from "./argument-lookup.js";
import { completed } from "./classes.js";
import { construction } from "./constructions.js";
import { resultOfGenericLambda } from "./generic-lambdas.js";
import type { Lookup } from "./lookup.js";
import { lookUpNode, meaningOfNamed } from "./names.js";
import { operatorInvocation } from "./operators.js";
import { viable } from "./overloads.js";
import { distinctFunctions } from "./redeclarations.js";
import { typeAt, typesIn } from "./type-names.js";
import { isFromSource, isPlainC } from "./visibility.js";

export function invocationOf(node: Node, body: Body): Invocation | undefined {
  switch (node.kind) {
    case "call":
      return callOf(node, body);
    case "new":
      return construction(typeAt(node.type, { node, body }), argumentsOf(node), body, node);
    case "cast": {
      if (node.type.kind !== "named") return undefined;
      const type = typeAt(node.type, { node, body });
      const constructs = type.kind === "class" && type.entity.declaration.form === "class";
      return constructs ? construction(type, [{ node: node.value }], body) : undefined;
    }
    case "operator":
      return operatorInvocation(node.operator, node.operands, { node, body });
    case "assign": {
      const operands = node.value ? [node.target, node.value] : [node.target];
      // A postfix `++` is told from the prefix one by an `int` that nobody writes.
      if (!node.value && node.at > node.start)
        operands.push({ kind: "literal", type: "int", start: node.end, end: node.end });
      return operatorInvocation(node.operator, operands, { node, body });
    }
    default:
      return undefined;
  }
}

function callOf(node: CallNode, body: Body): Invocation | undefined {
  const { callee } = node;
  const given = argumentsOf(node);
  if (callee.kind !== "name" && callee.kind !== "member") {
    const type = typeOf(callee, body);
    const result = type.kind === "function" ? resultOfGenericLambda(node, body) : undefined;
    return valueCall(
      result && type.kind === "function" ? { ...type, result } : type,
      callee,
      given,
      body,
    );
  }
  const lookup = lookUpNode(callee, body);
  const typeArguments =
    callee.typeArguments && typesIn(callee.typeArguments, { node, body }, body.resolver);
  const call: Invocation = { arguments: given, typeArguments, groups: [], closed: true };
  const named = methodCall(lookup, callee, call, body) ?? functionCall(lookup, callee, call, body);
  if (named) return named;
  const { named: found } = lookup;
  const isMissing =
    !found ||
    found.kind === "namespace" ||
    (found.kind === "members" && found.members.length === 0);
  if (isMissing)
    return callee.name === DESTRUCTOR ? undefined : { ...call, groups: [notFound(lookup, callee)] };
  const meaning = meaningOfNamed(lookup, callee, body);
  if (meaning.kind === "type")
    return construction(
      typeArguments?.length === 0 ? withDefaults(meaning.type, body) : meaning.type,
      given,
      body,
    );
  return valueCall(typeOf(callee, body), callee, given, body);
}

/** `Pool<>()` takes its default arguments, where `Pool()` would deduce them. */
function withDefaults(type: Type, { resolver }: Body): Type {
  if (type.kind !== "class") return type;
  const bindings = bindingsOf(type, resolver);
  return {
    ...type,
    arguments: mapDefined(type.entity.typeParameters, (each) => bindings.get(each)),
  };
}

function methodCall(
  { named }: Lookup,
  callee: NameNode | MemberNode,
  call: Invocation,
  body: Body,
): Invocation | undefined {
  if (named?.kind !== "members") return undefined;
  const methods = named.members.filter(({ entity }) => isFunction(entity));
  if (methods.length === 0) return undefined;
  const object = callee.kind === "member" && callee.via !== "::" ? callee.object : undefined;
  const candidates = withoutOverridden(methods, body.resolver).map((method) =>
    asCandidate(method, named.receiver, object),
  );
  return { ...call, groups: [viable(candidates, call, body)] };
}

function functionCall(
  { named, unseen }: Lookup,
  callee: NameNode | MemberNode,
  call: Invocation,
  body: Body,
): Invocation | undefined {
  if (callee.kind !== "name" || (named && named.kind !== "entities")) return undefined;
  let functions: Entity[] = named?.entities.filter(isFunction) ?? [];
  if (named && functions.length === 0) return undefined;
  const isC = isPlainC(body.owner.unit);
  const isQualified = callee.absolute || callee.name.includes(".");
  if (!isC && !isQualified) {
    const found = argumentDependent(callee.name, call.arguments, { node: callee, body });
    functions = [...new Set([...functions, ...found])];
  }
  if (functions.length === 0) return undefined;
  const candidates = distinctFunctions(functions, body.resolver).map(freeCandidate);
  if (unseen.length > 0 && !candidates.some((candidate) => isLikely(candidate, call, body)))
    return { ...call, groups: [notFound({ named: undefined, unseen }, callee)] };
  // The library's names are common words, which what is not at hand may declare too.
  const isSure =
    isC || isQualified || (named && unseen.length === 0 && functions.some(isFromSource));
  return { ...call, groups: [viable(candidates, call, body)], closed: !!isSure };
}

/** An unseen base could declare the name too: a widget's `connect` is not the one for sockets. */
function isLikely(candidate: Candidate, call: Invocation, body: Body): boolean {
  const target = arrange(candidate, call, body);
  const fits = target && matchOf(target, body)?.fits.slice(1);
  if (!fits || !candidate.entity) return false;
  return isFromSource(candidate.entity) || fits.length === 0 || Math.min(...fits) < Fit.maybe;
}

function notFound({ named, unseen }: Lookup, { name }: NameNode | MemberNode): Unresolved {
  if (named?.kind === "namespace") return unresolved("undeclared", named.name, [named.name]);
  if (named?.kind === "members" && unseen.length > 0)
    return unseenMember(named.receiver, unseen, name.slice(name.lastIndexOf(".") + 1));
  if (named) return unresolved("undeclared", name);
  const [base] = unseen;
  if (!base) return unresolved("undeclared", name, [name]);
  return unresolved(base.cause === "unseen-type" ? "unseen-supertype" : base.cause, base.name);
}

function valueCall(type: Type, callee: Node, given: Argument[], body: Body): Invocation {
  const target = type.kind === "pointer" ? type.target : type;
  const call: Invocation = { arguments: given, groups: [], closed: true };
  if (target.kind === "function")
    return { ...call, groups: [[anyArguments(valueCandidate(target))]] };
  const object = completed(type, body.owner.unit, body.resolver);
  const groups = methodGroups(object, "operator()", body.resolver, isFunction, callee);
  return {
    ...call,
    groups: groups.map((group) => (Array.isArray(group) ? viable(group, call, body) : group)),
  };
}

/** A function's type does not say which parameters have defaults, or that the last is variadic. */
function anyArguments(candidate: Candidate): Candidate {
  if (!candidate.signature) return candidate;
  const parameters = candidate.signature.parameters.map((parameter, index, all) => ({
    ...parameter,
    ...(index === all.length - 1 ? { variadic: true as const } : { optional: true as const }),
  }));
  return { ...candidate, signature: { ...candidate.signature, parameters } };
}
