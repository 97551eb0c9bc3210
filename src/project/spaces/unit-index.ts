import type { ProjectSource, Unit } from "../../model/files.js";
import { qualifierOf } from "../../model/names.js";
import type { Outline } from "../../model/outline.js";
import type { SourceUnit } from "./source-unit.js";

type Key = keyof Outline;

const NONE: readonly Unit[] = [];

/** The units that have a name in their outline. It is `exact` once none of them is a guess. */
interface Row {
  units: SourceUnit[];
  exact: boolean;
}

/**
 * Finds the units of one symbol space by their outlines, without decoding any. A file that was only
 * skimmed is lowered when a name leads to it, so the answers are those of a fully lowered project.
 */
export class UnitIndex implements ProjectSource {
  private readonly tables: Partial<Record<Key, Map<string, Row>>> = {};
  private namespaces: Map<string, string[]> | undefined;

  /** The order of the units is the order of every answer. */
  constructor(private readonly units: readonly SourceUnit[]) {}

  declaring(qualifiedName: string): readonly Unit[] {
    return this.find("declares", qualifiedName);
  }

  extending(simpleName: string): readonly Unit[] {
    return this.find("extends", simpleName);
  }

  defining(simpleName: string): readonly Unit[] {
    return this.find("defines", simpleName);
  }

  hasNamespace(name: string): boolean {
    const table = this.table("declares");
    const contents = (this.namespaces ??= namespacesOf(table.keys())).get(name) ?? [];
    if (contents.some((inner) => table.get(inner)?.exact && this.declaring(inner).length > 0))
      return true;
    return contents.some((inner) => this.declaring(inner).length > 0 || this.hasNamespace(inner));
  }

  all(): readonly Unit[] {
    return this.units;
  }

  private find(key: Key, name: string): readonly Unit[] {
    const row = this.table(key).get(name);
    if (row && !row.exact) {
      row.units = row.units.filter((unit) => unit.lowered().record.outline[key].includes(name));
      row.exact = true;
    }
    return row?.units ?? NONE;
  }

  private table(key: Key): Map<string, Row> {
    return (this.tables[key] ??= this.tabulate(key));
  }

  private tabulate(key: Key): Map<string, Row> {
    const table = new Map<string, Row>();
    for (const unit of this.units) {
      const { outline, state } = unit.file.record;
      for (const name of outline[key]) {
        let row = table.get(name);
        if (!row) table.set(name, (row = { units: [unit], exact: true }));
        if (row.units.at(-1) !== unit) row.units.push(unit);
        if (state === "skimmed") row.exact = false;
      }
    }
    return table;
  }
}

/** For each namespace, the qualified names and the namespaces that are directly in it. */
function namespacesOf(names: Iterable<string>): Map<string, string[]> {
  const namespaces = new Map<string, string[]>();
  const add = (name: string): void => {
    const outer = qualifierOf(name);
    const contents = namespaces.get(outer);
    if (contents) contents.push(name);
    else if (outer !== "") {
      namespaces.set(outer, [name]);
      add(outer);
    }
  };
  for (const name of names) add(name);
  return namespaces;
}
