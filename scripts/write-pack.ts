import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { deflateSync, strToU8 } from "fflate";
import type { ChunkIndex, PackHeader } from "../src/libraries/pack.js";
import type { Declaration, NamespaceDeclaration } from "../src/model/declarations.js";
import type { FileDeclarations } from "../src/model/files.js";
import { qualifierOf, simpleName } from "../src/model/names.js";
import { outlineOf } from "../src/model/outline.js";

interface Chunk {
  lines: string[];
  index: Map<string, number[]>;
}

/**
 * Writes a signature pack; `src/libraries/pack.ts` describes the format. The same files in the same
 * order give the same bytes, which is why the compressor is not Node's own.
 */
export function writePack(path: string, language: string, files: FileDeclarations[]): void {
  const chunks = new Map<string, Chunk>();
  for (const file of files.flatMap(splitByNamespace)) {
    const names = outlineOf(file).declares;
    if (names[0] === undefined) continue;
    const namespace = qualifierOf(names[0]);
    const chunk: Chunk = chunks.get(namespace) ?? { lines: [], index: new Map() };
    chunks.set(namespace, chunk);
    const line = chunk.lines.push(JSON.stringify(file, withoutSource)) - 1;
    for (const name of names.map(simpleName))
      chunk.index.set(name, [...(chunk.index.get(name) ?? []), line]);
  }
  const header: PackHeader = { language, namespaces: [] };
  let offset = 0;
  const parts = [...chunks].map(([namespace, { lines, index }]) => {
    const entries: ChunkIndex = [...index];
    const part = deflateSync(strToU8([JSON.stringify(entries), ...lines].join("\n")), { level: 9 });
    header.namespaces.push([namespace, offset, part.length]);
    offset += part.length;
    return part;
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...parts]));
}

/** A pack has no text to point into, and no bodies. */
function withoutSource(key: string, value: unknown): unknown {
  if (key === "body" && typeof value === "number") return undefined;
  return ["start", "end", "at", "atEnd"].includes(key) ? 0 : value;
}

/** One file for each namespace that the file declares things in, with the imports around it. */
function splitByNamespace(file: FileDeclarations): FileDeclarations[] {
  return split(file.members).map((members, position) => ({
    members,
    annotations: file.annotations,
    alsoDeclares: position === 0 ? file.alsoDeclares : undefined,
  }));
}

function split(members: Declaration[]): Declaration[][] {
  const own = members.filter((member) => member.kind !== "namespace");
  const isPrivateImport = (member: Declaration): boolean =>
    member.kind === "import" && !member.modifiers?.includes("exported");
  const imports = own.filter(isPrivateImport);
  const inner = members
    .filter((member): member is NamespaceDeclaration => member.kind === "namespace")
    .flatMap((namespace) => {
      const parts = split(namespace.members);
      if (parts.length === 0 && namespace.annotations) parts.push([]);
      return parts.map((part) => [...imports, { ...namespace, members: part }]);
    });
  return own.length > imports.length ? [own, ...inner] : inner;
}
