// Makes rules/signatures/jdk.pack from the modules of a JDK 17:
//
//   npx tsx scripts/make-jdk-pack.ts JAVA_HOME
//
// It holds the public and protected API of the exported packages, and the hidden classes that this
// API inherits from. Later versions' members are written in rules/java/signatures/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { ByteReader } from "../src/libraries/jvm/byte-reader.js";
import { declarationsOf } from "../src/libraries/jvm/class-declarations.js";
import { ACCESS, readClassFile, sourceName } from "../src/libraries/jvm/class-file.js";
import type { ClassFile } from "../src/libraries/jvm/class-file.js";
import { MODULES } from "../src/libraries/jvm/jdk.js";
import { packagePath } from "../src/libraries/package-files.js";
import { NOWHERE, type Declaration } from "../src/model/declarations.js";
import type { FileDeclarations } from "../src/model/files.js";
import { qualifierOf, qualify } from "../src/model/names.js";
import { writePack } from "./write-pack.js";

/** A `.jmod` file is a zip file behind this many bytes. */
const JMOD_HEADER = 4;
const REQUIRES_TRANSITIVE = 0x20;

interface Module {
  exports: string[];
  passesOn: string[];
}

const modules = new Map<string, Module>();
const classBytes = new Map<string, Uint8Array>();

function load(binaryName: string): ClassFile | undefined {
  const bytes = classBytes.get(binaryName);
  return bytes && readClassFile(bytes);
}

function readModule(path: string): void {
  const filter = ({ name }: { name: string }): boolean => /^classes\/.*\.class$/.test(name);
  const entries = unzipSync(readFileSync(path).subarray(JMOD_HEADER), { filter });
  for (const [name, bytes] of Object.entries(entries)) {
    classBytes.set(name.slice("classes/".length, -".class".length), bytes);
  }
  const info = load("module-info");
  const attribute = info?.attributes.get("Module");
  if (!info || !attribute) throw new Error(`${path} describes no module`);
  const reader = new ByteReader(attribute);
  // The module itself, and each that it requires, have a name, flags and a version.
  const readHeading = (): { name: string; flags: number; version: number } => ({
    name: info.pool.name(reader.u2()),
    flags: reader.u2(),
    version: reader.u2(),
  });
  const { name } = readHeading();
  const required = reader.list(readHeading).filter(({ flags }) => flags & REQUIRES_TRANSITIVE);
  const exports = reader.list(() => {
    const exported = info.pool.name(reader.u2()).replaceAll("/", ".");
    reader.u2();
    const friends = reader.list(() => reader.u2());
    return friends.length === 0 ? [exported] : [];
  });
  modules.set(name, { exports: exports.flat(), passesOn: required.map((each) => each.name) });
}

function packagesOf(name: string): string[] {
  const { exports = [], passesOn = [] } = modules.get(name) ?? {};
  return [...new Set([...exports, ...passesOn.flatMap(packagesOf)])].sort();
}

function moduleFile(name: string): FileDeclarations {
  const members = packagesOf(name).map((target): Declaration => {
    return { kind: "import", name: "*", target, modifiers: ["exported"], ...NOWHERE };
  });
  return { members: [{ kind: "namespace", name: qualify(MODULES, name), members, ...NOWHERE }] };
}

/** The classes that code can name, and all that they inherit from or are nested in. */
function neededClasses(): Map<string, ClassFile> {
  const exported = new Set([...modules.values()].flatMap((module) => module.exports));
  const isVisible = (file: ClassFile | undefined): boolean => {
    const nested = file?.nested.get(file.name);
    if (!nested) return !!file && !file.name.includes("$") && (file.access & ACCESS.public) !== 0;
    const isOpen = (nested.access & (ACCESS.public | ACCESS.protected)) !== 0;
    return isOpen && isVisible(load(nested.outer));
  };
  const needed = new Map<string, ClassFile>();
  const need = (name: string | undefined): void => {
    const file = name === undefined || needed.has(name) ? undefined : load(name);
    if (!file) return;
    needed.set(file.name, file);
    [...file.supertypes, file.nested.get(file.name)?.outer].forEach(need);
  };
  for (const name of classBytes.keys()) {
    if (exported.has(qualifierOf(name.replaceAll("/", "."))) && isVisible(load(name))) need(name);
  }
  return needed;
}

/** The JDK has no markers, so none of its annotations is kept. */
function keepApi(declaration: Declaration): void {
  delete declaration.annotations;
  if (declaration.kind !== "type" && declaration.kind !== "namespace") return;
  declaration.members = declaration.members.filter(
    (member) => member.kind === "type" || !member.modifiers?.includes("package"),
  );
  declaration.members.forEach(keepApi);
}

const home = process.argv[2];
if (home === undefined) throw new Error("usage: npx tsx scripts/make-jdk-pack.ts JAVA_HOME");
for (const name of readdirSync(join(home, "jmods")).sort()) {
  if (!name.includes("incubator")) readModule(join(home, "jmods", name));
}
// As it does from Java 25, the first with `import module`.
modules.get("java.se")?.passesOn.push("java.base");
const needed = neededClasses();
const classes = [...needed.values()]
  .filter((file) => !file.nested.has(file.name))
  .sort((a, b) => (sourceName(a, a.name) < sourceName(b, b.name) ? -1 : 1))
  .map((file) => declarationsOf(file, (name) => needed.get(name)));
for (const file of classes) file.members.forEach(keepApi);
const path = packagePath("rules/signatures/jdk.pack");
writePack(path, "java", [...classes, ...[...modules.keys()].map(moduleFile)]);
console.log(`${path}: ${needed.size} classes`);
