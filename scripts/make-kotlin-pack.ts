// Makes rules/signatures/kotlin.pack from the sources of Kotlin's standard and test libraries.
//
//   npx tsx scripts/make-kotlin-pack.ts KOTLIN_HOME
//
// KOTLIN_HOME is a Kotlin compiler's folder, such as that of the npm package `kotlin-compiler`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { lowerFile } from "../src/languages/kotlin/lower/file.js";
import { loadGrammar } from "../src/languages/shared/grammar.js";
import { packagePath } from "../src/libraries/package-files.js";
import type { Annotation, Declaration, Modifier } from "../src/model/declarations.js";
import type { FileDeclarations } from "../src/model/files.js";
import { qualify, simpleName } from "../src/model/names.js";
import { writePack } from "./write-pack.js";

const JARS = ["kotlin-stdlib-sources.jar", "kotlin-test-sources.jar"];
const LANGUAGE_VERSION = 2.4;
const KEPT_ANNOTATIONS = new Set([
  "IgnorableReturnValue",
  "JvmName",
  "JvmStatic",
  "JvmField",
  "HidesMembers",
  "LowPriorityInOverloadResolution",
]);
const UNSEEN: Modifier[] = ["private", "kotlin:internal", "kotlin:hidden"];
const PLATFORM: Modifier[] = ["kotlin:expect", "kotlin:actual"];

async function lowerJars(home: string): Promise<FileDeclarations[]> {
  const grammar = await loadGrammar("kotlin");
  return JARS.flatMap((jar) => {
    const entries = Object.entries(unzipSync(readFileSync(join(home, "lib", jar))));
    return entries
      .filter(([path]) => path.endsWith(".kt"))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, bytes]) => {
        const { declarations, problems } = lowerFile(grammar, path, strFromU8(bytes));
        if (problems.length > 0) throw new Error(`${jar}: ${path} does not parse`);
        return declarations;
      });
  });
}

function has(declaration: Declaration, modifier: Modifier): boolean {
  return declaration.modifiers?.includes(modifier) === true;
}

/** The same for an `expect` declaration and its `actual` one. */
function keyOf(declaration: Declaration, owner: string): string {
  const name = qualify(owner, declaration.name);
  if (declaration.kind !== "function" && declaration.kind !== "field") return name;
  const parameters =
    declaration.kind === "function" ? declaration.parameters.map(({ type }) => type) : "field";
  const shape = JSON.stringify([declaration.receiver, parameters]);
  return name + shape.replace(/"(?:[a-z]+\.)+/g, '"');
}

function index(
  members: Declaration[],
  owner: string,
  inExpect: boolean,
  expected: Map<string, Declaration>,
  actual: Set<string>,
): void {
  for (const member of members) {
    const isExpected = inExpect || has(member, "kotlin:expect");
    if (isExpected) expected.set(keyOf(member, owner), member);
    else if (member.kind !== "import") actual.add(keyOf(member, owner));
    if (member.kind === "type" || member.kind === "namespace") {
      index(member.members, qualify(owner, member.name), isExpected, expected, actual);
    }
  }
}

function isHiddenSince(annotation: Annotation): boolean {
  const since = annotation.arguments?.find(({ name }) => name === "hiddenSince");
  return since !== undefined && Number(since.value) <= LANGUAGE_VERSION;
}

function kept(annotations: Annotation[] | undefined): Annotation[] | undefined {
  const left = annotations
    ?.map((annotation) => ({ ...annotation, name: simpleName(annotation.name) }))
    .filter(({ name }) => KEPT_ANNOTATIONS.has(name));
  return left?.length ? left : undefined;
}

/** Leaves what a JVM program can call, with the default values that only `expect` states. */
function publicApi(files: FileDeclarations[]): FileDeclarations[] {
  const expected = new Map<string, Declaration>();
  const actual = new Set<string>();
  for (const file of files) index(file.members, "", false, expected, actual);

  function isCallable(member: Declaration, owner: string): boolean {
    // Public classes name internal aliases, such as `Serializable`, as their supertypes.
    if (member.kind === "alias") return true;
    if (UNSEEN.some((modifier) => has(member, modifier))) return false;
    if (member.kind === "function" && member.form === "initializer") return false;
    if (has(member, "kotlin:expect") && actual.has(keyOf(member, owner))) return false;
    return !member.annotations?.some(isHiddenSince);
  }

  function strip(member: Declaration, owner: string): Declaration {
    const twin = expected.get(keyOf(member, owner));
    const modifiers = member.modifiers?.filter((modifier) => !PLATFORM.includes(modifier));
    member.modifiers = modifiers?.length ? modifiers : undefined;
    member.annotations = kept(member.annotations) ?? kept(twin?.annotations);
    if (member.kind === "type" || member.kind === "namespace") {
      member.members = stripAll(member.members, qualify(owner, member.name));
    } else if (member.kind === "field") {
      member.members = undefined;
    } else if (member.kind === "function") {
      member.parameters.forEach((parameter, position) => {
        parameter.at = parameter.annotations = undefined;
        if (twin?.kind === "function") parameter.optional ??= twin.parameters[position]?.optional;
      });
    }
    return member;
  }

  function stripAll(members: Declaration[], owner: string): Declaration[] {
    return members
      .filter((member) => isCallable(member, owner))
      .map((member) => strip(member, owner));
  }

  return files.map((file) => ({
    members: stripAll(file.members, ""),
    annotations: kept(file.annotations),
    alsoDeclares: file.alsoDeclares,
  }));
}

const home = process.argv[2];
if (home === undefined) {
  console.error("usage: npx tsx scripts/make-kotlin-pack.ts KOTLIN_HOME");
  process.exit(2);
}
writePack(packagePath("rules/signatures/kotlin.pack"), "kotlin", publicApi(await lowerJars(home)));
