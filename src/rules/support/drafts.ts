import type { Entity } from "../../analysis/index/entity.js";
import { calleeNameOf, type Judgement } from "../../analysis/policy/judgement.js";
import type { Node } from "../../model/nodes.js";
import { nameSpan, type Span } from "../../model/span.js";
import type { Draft, Note } from "../rule.js";

/** What a finding about a call underlines: the callee's name, or the operator. */
export function calleeSpan(node: Node): Span {
  if ("at" in node) return nameSpan(node);
  return node.kind === "member"
    ? { start: Math.max(node.start, node.end - node.name.length), end: node.end }
    : node;
}

export function declarationNote(entity: Entity, message: string): Note {
  const { unit, declaration } = entity.standsFor ?? entity;
  return { unit, span: nameSpan(declaration), message };
}

/** Where the evidence is written, and where the callee is declared. */
export function notesFor({ evidence, entity }: Judgement): Note[] {
  const notes: Note[] = [];
  if (evidence?.place) notes.push({ ...evidence.place, message: `${evidence.description} here` });
  if (entity) {
    const told = evidence && !evidence.place && evidence.source !== "library";
    notes.push(
      declarationNote(entity, told ? `declared here; ${evidence.description}` : "declared here"),
    );
  }
  // The platform's declarations have no source to show, and the message already has their reason.
  return notes.filter(({ unit }) => unit.origin !== "platform");
}

/** A finding on a call. `describe` words it, given the callee's short name in quotes. */
export function draftForCall(call: Judgement, describe: (callee: string) => string): Draft {
  const { node, body, evidence } = call;
  const name = calleeNameOf(call);
  const sentence = describe(name ? `'${name.short}'` : "this call");
  return {
    span: calleeSpan(node),
    message: evidence?.reason ? `${sentence}: ${evidence.reason}` : sentence,
    callee: name?.full,
    notes: notesFor(call),
    help: `to drop it on purpose, write \`${body.resolver.semantics.discardExample}\``,
    statementStart: node.start,
    call,
  };
}
