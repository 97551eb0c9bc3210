import { resultOfDeclaration } from "../analysis/calls/signature.js";
import { accessesOf, isNull } from "../analysis/fields/accesses.js";
import {
  declaresDeserialiser,
  hasInjectedType,
  hasUnseenCode,
  isDeserialised,
  isReflectedOn,
  mayBeInjected,
} from "../analysis/fields/frameworks.js";
import { unguarded } from "../analysis/fields/null-tests.js";
import { isIdleSetter, springContextsOf } from "../analysis/fields/setters.js";
import type { Site } from "../analysis/index/body.js";
import type { FieldEntity } from "../analysis/index/entity.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { declarationsOf } from "../analysis/policy/markers.js";
import type { Resolver } from "../analysis/resolver.js";
import { nameSpan } from "../model/span.js";
import type { Draft, Rule } from "./rule.js";
import type { CheckedFile } from "./support/checked-file.js";
import { calleeSpan } from "./support/drafts.js";

export const unwrittenField: Rule = {
  name: "unwritten-field",
  summary: "A field is read, and nothing ever writes it.",
  defaultLevel: "warning",
  *check(file) {
    const { builtIn, configured } = file.knowledge;
    const springXml = [...builtIn.vocabularies, ...configured.vocabularies].findLast(
      (it) => it.springXml !== undefined,
    )?.springXml;
    for (const entity of file.entities) {
      if (!entity.is("field") || !startsUnset(entity, file.resolver)) continue;
      if (springXml)
        springContextsOf(file.program, ({ problems }) => file.problems.push(...problems));
      const read = failingRead(entity, springXml ?? false, file.resolver);
      if (read) yield draftFor(entity, read, file);
    }
  },
};

function startsUnset(field: FieldEntity, resolver: Resolver): boolean {
  const { semantics, program } = resolver;
  const owner = field.parent;
  if (owner?.is("type") ? owner.declaration.form === "trait" : !field.has("lateinit")) return false;
  if (field.members.length > 0) return false;
  if (
    !(field.has("private") || field.has("package")) ||
    field.has("written") ||
    field.has("generated") ||
    field.has("constant")
  )
    return false;
  // A compiler that has a `final` field's word for it has checked that the field is written.
  if (field.has("final") && semantics.rootType) return false;
  if (field.declaration.body !== undefined && !semantics.nullIsUnset) return false;
  if (!semantics.failsWhenUnset?.(field, resultOfDeclaration(field, resolver))) return false;
  const initialisers = declarationsOf(field, resolver).flatMap(
    (declared) => program.bodyOf(declared) ?? [],
  );
  return initialisers.every(({ root }) => isNull(root));
}

/** A read that will fail, if nothing writes the field. */
function failingRead(field: FieldEntity, springXml: boolean, resolver: Resolver): Site | undefined {
  const owner = field.parent?.is("type") ? field.parent : undefined;
  if (mayBeInjected(field, resolver) || (owner && mayBeInjected(owner, resolver))) return undefined;
  const reads: Site[] = [];
  for (const access of accessesOf(field, resolver)) {
    if (!access.writes) reads.push(access);
    else if (!springXml || !isIdleSetter(access.body.owner, resolver)) return undefined;
  }
  const [read] = unguarded(reads);
  if (!read || hasInjectedType(field, resolver)) return undefined;
  if (!owner) return read;
  if (hasUnseenCode(owner, resolver) || isReflectedOn(field, resolver)) return undefined;
  return declaresDeserialiser(owner, resolver) || isDeserialised(owner, resolver)
    ? undefined
    : read;
}

function draftFor(field: FieldEntity, read: Site, file: CheckedFile): Draft {
  const name = field.parent?.name ? spelledNameOf(field, file.resolver).short : field.name;
  return {
    span: nameSpan(field.declaration),
    message: `'${name}' is read, but nothing writes it`,
    notes: [{ unit: read.body.owner.unit, span: calleeSpan(read.node), message: "read here" }],
    help: `if a framework writes it, annotate it and list the annotation under languages.${file.unit.language}.markers.injected in mustuse.yaml`,
    statementStart: field.declaration.start,
  };
}
