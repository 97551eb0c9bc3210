import type { ProjectSource, Unit } from "../../model/files.js";
import { qualifierOf } from "../../model/names.js";
import type { Outline } from "../../model/outline.js";
import type { SourceUnit } from "./source-unit.js";

const NONE: readonly Unit[] = [];

/** Finds the units of one symbol space by their outlines, without decoding any. */
export class UnitIndex implements ProjectSource {
  private readonly tables: Partial<Record<keyof Outline, Map<string, Unit[]>>> = {};
  private namespaces: Set<string> | undefined;

  /** The order of the units is the order of every answer. */
  constructor(private readonly units: readonly SourceUnit[]) {}

  declaring(qualifiedName: string): readonly Unit[] {
    return this.table("declares").get(qualifiedName) ?? NONE;
  }

  extending(simpleName: string): readonly Unit[] {
    return this.table("extends").get(simpleName) ?? NONE;
  }

  defining(simpleName: string): readonly Unit[] {
    return this.table("defines").get(simpleName) ?? NONE;
  }

  hasNamespace(name: string): boolean {
    return (this.namespaces ??= namespacesOf(this.table("declares").keys())).has(name);
  }

  all(): readonly Unit[] {
    return this.units;
  }

  private table(key: keyof Outline): Map<string, Unit[]> {
    return (this.tables[key] ??= this.tabulate(key));
  }

  private tabulate(key: keyof Outline): Map<string, Unit[]> {
    const table = new Map<string, Unit[]>();
    for (const unit of this.units) {
      for (const name of unit.file.record.outline[key]) {
        const units = table.get(name);
        if (!units) table.set(name, [unit]);
        else if (units.at(-1) !== unit) units.push(unit);
      }
    }
    return table;
  }
}

function namespacesOf(names: Iterable<string>): Set<string> {
  const namespaces = new Set<string>();
  for (const name of names) {
    let outer = qualifierOf(name);
    for (; outer !== "" && !namespaces.has(outer); outer = qualifierOf(outer))
      namespaces.add(outer);
  }
  return namespaces;
}
