// Every entry about a library whose signatures are shipped must name something in them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { implicitConstructor } from "../../src/analysis/calls/candidates.js";
import type { Entity } from "../../src/analysis/index/entity.js";
import { qualifiedNameOf } from "../../src/analysis/policy/callee-names.js";
import { Facts } from "../../src/analysis/policy/knowledge.js";
import { listingsOf } from "../../src/analysis/policy/listings.js";
import { expandBraces, matchesGlob, parsePattern } from "../../src/analysis/policy/patterns.js";
import type { Resolver } from "../../src/analysis/resolver.js";
import { lineageOfAny } from "../../src/analysis/types/hierarchy.js";
import { applyArguments, asType, namesType } from "../../src/analysis/types/resolve-type.js";
import { packagePath } from "../../src/libraries/package-files.js";
import { qualifierOf, simpleName } from "../../src/model/names.js";
import type { Entry, Vocabulary } from "../../src/model/vocabulary.js";
import { openProject } from "../support/project.js";

const LANGUAGES = [
  { language: "java", file: "A.java", shipped: /^java\./ },
  // The compiler supplies `invoke`, so no signature has it.
  { language: "kotlin", file: "A.kt", shipped: /^(java|kotlin)\.(?!Function\.invoke)/ },
  { language: "cpp", file: "a.cc", shipped: /^(?!(absl|boost|folly|gsl|llvm|tl)\.)/ },
  // Whatever is in a namespace comes from Composer.
  {
    language: "php",
    file: "a.php",
    shipped: /^(?!(psr|guzzlehttp|nyholm|slim|laminas|symfony)\.)/,
  },
];

function namesIn({ functions, types }: Vocabulary): string[] {
  // These two are about names in any code.
  const lists = { ...functions, commands: [], deserialisers: [] };
  const entries = [...Object.values(lists), ...Object.values(types ?? {})].flat();
  return entries.flatMap((entry: string | Entry) => {
    if (typeof entry === "string") return [entry];
    const { receiver = [], before = [], after = [], within = [] } = entry.unless ?? {};
    const receiverTypes = receiver.map((name) => name.replace(/\(.*\)$/, ""));
    return [entry.name, ...receiverTypes, ...before, ...after, ...within].flat();
  });
}

/** A product of classes and methods may have gaps, but each of its choices must name something. */
function unfounded(written: string, isReal: (name: string) => boolean): string[] {
  const groups = [...written.matchAll(/\{[^}]*\}/g)];
  const choices = groups.flatMap(({ 0: group, index }) =>
    expandBraces(group).map(
      (one) => written.slice(0, index) + one + written.slice(index + group.length),
    ),
  );
  return (groups.length > 0 ? choices : [written]).filter(
    (name) => !expandBraces(name).some(isReal),
  );
}

function entitiesNamed(name: string, resolver: Resolver): Entity[] {
  const last = simpleName(name);
  const owner = qualifierOf(name);
  const members = (owner === "" ? [] : entitiesNamed(owner, resolver)).flatMap((outer) => {
    if (!namesType(outer)) return [];
    const type = asType(applyArguments({ kind: "declared", entity: outer }, undefined, resolver));
    const { ancestors } = lineageOfAny(type, resolver);
    const fold = (text: string) => (resolver.semantics.ignoresCase ? text.toLowerCase() : text);
    const own = (member: Entity) => fold(simpleName(qualifiedNameOf(member, resolver)));
    const matches = (member: Entity) =>
      last.startsWith("operator") ? own(member) === last : matchesGlob(last, own(member));
    const declared = ancestors.flatMap(({ entity }) => entity.members);
    return [...declared, ...(outer.is("type") ? [implicitConstructor(outer)] : [])].filter(matches);
  });
  return [...resolver.lookUp(owner, last), ...members];
}

function exists(name: string, resolver: Resolver): boolean {
  const pattern = parsePattern(name, resolver.semantics.ignoresCase ?? false);
  const literal = pattern.name.replace(/\.?[^.]*\*.*/, "");
  if (pattern.wildcard && resolver.symbols.hasNamespace(literal)) return true;
  const found = entitiesNamed(pattern.name, resolver);
  if (!pattern.details || pattern.details.every((each) => each === "*")) return found.length > 0;
  const facts = new Facts([{ functions: { pure: [`**(${pattern.details.join()})`] } }], false);
  return found.some(
    (entity) => listingsOf({ entity }, facts.functions, facts, resolver).length > 0,
  );
}

test.each(LANGUAGES)("what is known of $language exists", async ({ language, file, shipped }) => {
  const workspace = await openProject({ [file]: language === "php" ? "<?php" : "" });
  const { program } = await workspace.load();
  const resolver = program.resolverOf(program.units[0]);
  const path = packagePath(`dist/knowledge/${language}.json`);
  const names: string[] = JSON.parse(readFileSync(path, "utf8")).flatMap(namesIn);
  const isReal = (name: string) =>
    !shipped.test(parsePattern(name, language === "php").name) || exists(name, resolver);
  expect(names.length).toBeGreaterThan(30);
  expect(names.flatMap((name) => unfounded(name, isReal))).toEqual([]);
  expect(unfounded("java.io.{Flie}", isReal)).toEqual(["java.io.Flie"]);
});
