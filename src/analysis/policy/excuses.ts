// Places where a result is dropped by design: mocks, and calls that are expected to throw.
import { simpleName } from "../../model/names.js";
import type { Node, TryNode } from "../../model/nodes.js";
import { covers } from "../../model/span.js";
import type { ExcuseList } from "../../model/vocabulary.js";
import { contains } from "../../model/walk.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body, Site } from "../index/body.js";
import { typeOf } from "../typing/expressions.js";
import { calleesOf } from "./callees.js";
import { bodyOfAny } from "./full-mode.js";
import { knowledgeIn, type Facts, type Listed } from "./knowledge.js";
import { inheritedListingsOf, listingsOfType } from "./listings.js";
import { matchesAnnotation, resolveAnnotation } from "./markers.js";
import { matchesName } from "./patterns.js";

/** A project's own functions that are followed to see whether they fail a test. */
const MAX_FAILURE_DEPTH = 3;

const MOCK = "it stubs or verifies a mock";
const THROWS = "it is expected to throw";

/** Why a dropped call needs no suppression here, if it does not. */
export function excuseFor(site: Site): string | undefined {
  if (isOnMock(site) || isStubbedNext(site)) return MOCK;
  for (let at: Site | undefined = site; at; at = siteAround(at.body)) {
    const around = excusingCallAround(at);
    if (around !== undefined) return `it is inside '${around}'`;
    if (isInFailingTry(at) || isAnnotated(at.body) || followsExpectation(at)) return THROWS;
  }
  return undefined;
}

/** Where the local class or function that holds a body is declared. */
function siteAround({ owner }: Body): Site | undefined {
  return owner.site ?? owner.parent?.site;
}

function factsIn({ owner, resolver }: Body): Facts[] {
  const { configured, builtIn } = knowledgeIn(owner.unit, resolver);
  return [configured, builtIn];
}

function writtenName(node: Node): string | undefined {
  if (node.kind === "new")
    return node.type.kind === "named" ? simpleName(node.type.name) : undefined;
  const callee = node.kind === "call" ? node.callee : undefined;
  return callee?.kind === "name" || callee?.kind === "member" ? simpleName(callee.name) : undefined;
}

/** A callee that stays unknown could be any function of its name, and in doubt nothing is reported. */
function isListed(list: ExcuseList, { node, body }: Site): boolean {
  const name = writtenName(node);
  if (name === undefined) return false;
  return factsIn(body).some((facts) => {
    const namesakes = facts.excuses.endingIn(facts.fold(name));
    const couldBe = (listed: Listed<ExcuseList>): boolean =>
      listed.list === list && !listed.except.some((each) => matchesName(each, facts.fold(name)));
    if (!namesakes.some(couldBe)) return false;
    if (resolveCall(node, body).kind === "unresolved") return true;
    return calleesOf(node, body)
      .flatMap((callee) => inheritedListingsOf(callee, facts.excuses, facts, body.resolver))
      .some((listed) => listed.list === list);
  });
}

function listedMacroAt(list: ExcuseList, { node, body }: Site): string | undefined {
  const isListedMacro = (name: string): boolean =>
    factsIn(body).some((facts) => facts.excuses.find(name).some((listed) => listed.list === list));
  return body.file.macroUses?.find((use) => covers(use, node.start) && isListedMacro(use.name))
    ?.name;
}

function isOnMock({ node, body }: Site): boolean {
  let link = node;
  for (;;) {
    const access = link.kind === "call" ? link.callee : link;
    if (access.kind !== "member") return false;
    link = access.object;
    if (isListed("onResultOf", { node: link, body })) return true;
  }
}

function isStubbedNext({ node, body }: Site): boolean {
  const block = body.parentOf(node);
  const next = block?.kind === "block" && block.statements[block.statements.indexOf(node) + 1];
  return !!next && contains(next, (part) => isListed("before", { node: part, body }));
}

function excusingCallAround(site: Site): string | undefined {
  const { node, body } = site;
  for (
    let child = node, above = body.parentOf(node);
    above;
    child = above, above = body.parentOf(above)
  ) {
    const isCode =
      child.kind === "lambda" || child.kind === "reference" || child.kind === "declaration";
    // An anonymous class is given to the call around its `new`.
    const holdsCode = isCode || (child.kind === "new" && child.declaration !== undefined);
    if (holdsCode && isListed("inside", { node: above, body })) return writtenName(above);
  }
  return listedMacroAt("inside", site);
}

function isAnnotated(body: Body): boolean {
  const { owner, resolver } = body;
  return (owner.declaration.annotations ?? []).some((annotation) => {
    const { name } = resolveAnnotation(annotation, owner, resolver);
    return factsIn(body).some((facts) =>
      facts
        .parse(facts.vocabularies.flatMap(({ excused }) => excused?.annotated ?? []))
        .some((pattern) => matchesAnnotation(pattern, [facts.fold(name)], annotation)),
    );
  });
}

const firstExpectations = new WeakMap<Body, number>();

function followsExpectation({ node, body }: Site): boolean {
  const isExpectation = (other: Node): boolean => isListed("after", { node: other, body });
  const end = firstExpectations.get(body) ?? body.nodes.find(isExpectation)?.end ?? Infinity;
  firstExpectations.set(body, end);
  return end <= node.start;
}

/** In the block of a `try` that fails the test if it gets further, or whose `catch` skips a failure. */
function isInFailingTry({ node, body }: Site): boolean {
  if (!body.findAbove(node, (above) => above.kind === "try")) return false;
  let failsLater = false;
  for (
    let child = node, above = body.parentOf(node);
    above;
    child = above, above = body.parentOf(above)
  ) {
    if (above.kind === "block") {
      const rest = above.statements.slice(above.statements.indexOf(child) + 1);
      failsLater ||= rest.some((statement) => fails({ node: statement, body }, 0));
    } else if (above.kind === "try") {
      if (child !== above.body) return false;
      if (failsLater || isFollowedByFailure(above, body)) return true;
    }
  }
  return false;
}

function isFollowedByFailure(attempt: TryNode, body: Body): boolean {
  const block = body.parentOf(attempt);
  const next = block?.kind === "block" && block.statements[block.statements.indexOf(attempt) + 1];
  return !!next && attempt.catches.length > 0 && fails({ node: next, body }, 0);
}

function fails(site: Site, depth: number): boolean {
  const { node, body } = site;
  if (listedMacroAt("failures", site) !== undefined) return true;
  if (node.kind === "block") {
    const last = node.statements.at(-1);
    return last !== undefined && fails({ node: last, body }, depth);
  }
  if (node.kind === "jump") {
    if (!node.value) return false;
    if (node.how !== "throw") return fails({ node: node.value, body }, depth);
    const thrown = typeOf(node.value, body);
    return factsIn(body).some((facts) =>
      listingsOfType(thrown, facts.excuses, facts, body.resolver).some(
        ({ list }) => list === "failures",
      ),
    );
  }
  if (node.kind !== "call") return false;
  if (isListed("failures", site)) return true;
  const [callee] = depth < MAX_FAILURE_DEPTH ? calleesOf(node, body) : [];
  const code = callee?.entity && bodyOfAny(callee.entity, body.resolver);
  return code !== undefined && fails({ node: code.root, body: code }, depth + 1);
}
