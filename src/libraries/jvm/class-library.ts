import { NO_BODIES, type FileDeclarations, type Unit, type UnitSource } from "../../model/files.js";
import type { Problem } from "../../model/findings.js";
import { qualifierOf, qualify, simpleName } from "../../model/names.js";
import { NAMESPACE_ITSELF } from "../../model/outline.js";
import { DamagedClass } from "./byte-reader.js";
import { declarationsOf, PACKAGE_INFO } from "./class-declarations.js";
import { readClassFile, type ClassFile } from "./class-file.js";
import { CLASS_EXTENSION, type ClassStore } from "./class-stores.js";

/** The classes of one entry of the class path. Only their names are read until one is needed. */
export class ClassLibrary implements UnitSource {
  /** From each top-level class to itself and the classes in it. */
  private readonly families = new Map<string, string[]>();
  private readonly units = new Map<string, Unit[]>();
  private readonly namespaces = new Set<string>();

  constructor(
    private readonly path: string,
    private readonly store: ClassStore,
    private readonly report: (problem: Problem) => void,
  ) {
    const present = new Set(store.names);
    for (const name of store.names) {
      const top = topLevelOf(name, present);
      const family = this.families.get(top);
      if (family) family.push(name);
      else this.add(top, [name]);
    }
  }

  declaring(qualifiedName: string): readonly Unit[] {
    return this.units.get(qualifiedName) ?? [];
  }

  hasNamespace(name: string): boolean {
    return this.namespaces.has(name);
  }

  private add(top: string, family: string[]): void {
    this.families.set(top, family);
    const dotted = top.replaceAll("/", ".").toLowerCase();
    const namespace = qualifierOf(dotted);
    const key = simpleName(dotted) === PACKAGE_INFO ? qualify(namespace, NAMESPACE_ITSELF) : dotted;
    for (let outer = namespace; outer !== "" && !this.namespaces.has(outer);) {
      this.namespaces.add(outer);
      outer = qualifierOf(outer);
    }
    let declarations: FileDeclarations | undefined;
    const unit: Unit = {
      path: `${this.path}!${top}${CLASS_EXTENSION}`,
      language: "java",
      origin: "library",
      declarations: () => (declarations ??= this.load(top, family)),
      bodies: () => NO_BODIES,
      text: () => undefined,
    };
    this.units.set(key, [...this.declaring(key), unit]);
  }

  private load(top: string, family: string[]): FileDeclarations {
    let current = top;
    try {
      const files = this.store.read(family);
      const read = (name: string): ClassFile | undefined => {
        const bytes = files.get(name);
        current = name;
        return bytes && readClassFile(bytes);
      };
      const file = read(top);
      if (file?.name !== top) throw new DamagedClass("it holds a class of another name");
      return declarationsOf(file, read);
    } catch (error) {
      const message = `could not read ${current}${CLASS_EXTENSION}: ${reasonOf(error)}`;
      this.report({ path: this.path, message });
      return { members: [] };
    }
  }
}

/** A top-level name may hold `$` too, so only a class that is there can be the outer one. */
function topLevelOf(name: string, present: Set<string>): string {
  for (let at = name.indexOf("$"); at >= 0; at = name.indexOf("$", at + 1)) {
    if (present.has(name.slice(0, at))) return name.slice(0, at);
  }
  return name;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
