import type { Declaration } from "../../model/declarations.js";
import type { FileDeclarations, Unit, UnitSource } from "../../model/files.js";
import { openPack, openWrittenSignatures } from "../pack.js";

/** The pack lists what each module exports as the imports of a namespace under this one. */
export const MODULES = "<module>";

/** The JDK's generated signatures, with the written members of later versions merged in. */
class Jdk implements UnitSource {
  private readonly generated = openPack("rules/signatures/jdk.pack");
  private readonly written = openWrittenSignatures("java");
  private readonly merged = new Map<string, Unit[]>();

  declaring(qualifiedName: string): readonly Unit[] {
    const bases = this.generated.declaring(qualifiedName);
    const [addition] = this.written.declaring(qualifiedName);
    if (!addition) return bases;
    let units = this.merged.get(qualifiedName);
    if (!units) {
      units = [mergedUnit(bases[0], addition, qualifiedName)];
      this.merged.set(qualifiedName, units);
    }
    return units;
  }

  hasNamespace(name: string): boolean {
    return this.generated.hasNamespace(name) || this.written.hasNamespace(name);
  }
}

/** A written file adds to many classes. The unit of each has that class alone, and the imports. */
function mergedUnit(base: Unit | undefined, addition: Unit, key: string): Unit {
  const additions = addition.declarations().members.map((namespace): Declaration => {
    if (namespace.kind !== "namespace") return namespace;
    const members = namespace.members.filter(
      ({ kind, name }) => kind === "import" || `${namespace.name}.${name}`.toLowerCase() === key,
    );
    return { ...namespace, members };
  });
  const declarations: FileDeclarations = {
    members: merge(base?.declarations().members ?? [], additions),
  };
  return { ...(base ?? addition), declarations: () => declarations };
}

function merge(base: Declaration[], additions: Declaration[]): Declaration[] {
  const result = [...base];
  for (const addition of additions) {
    const at = base.findIndex(({ kind, name }) => kind === addition.kind && name === addition.name);
    const old = base[at];
    if (old?.kind === "namespace" && addition.kind === "namespace") {
      result[at] = { ...old, members: merge(old.members, addition.members) };
    } else if (old?.kind === "type" && addition.kind === "type") {
      const written = addition.members.filter(({ modifiers }) => !modifiers?.includes("generated"));
      const supertypes = [...(old.supertypes ?? []), ...(addition.supertypes ?? [])];
      result[at] = { ...old, supertypes, members: merge(old.members, written) };
    } else {
      result.push(addition);
    }
  }
  return result;
}

let jdk: UnitSource | undefined;

export function openJdk(): UnitSource {
  return (jdk ??= new Jdk());
}
