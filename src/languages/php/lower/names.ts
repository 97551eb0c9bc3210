import { qualify } from "../../../model/names.js";

export type ImportKind = "class" | "function" | "const";

export interface ResolvedName {
  name: string;
  /** Absent for a function or constant that may be the namespace's or the global one. */
  absolute?: true;
}

/** The namespace and imports that a stretch of a file is read under. */
export class Names {
  private readonly imports = new Map<string, string>();

  constructor(readonly namespace: string) {}

  addImport(kind: ImportKind, alias: string, target: string): void {
    this.imports.set(keyOf(kind, alias), target);
  }

  /** The absolute name of a class, which never depends on what exists. */
  ofClass(written: string): string {
    const name = dotted(written);
    if (written.startsWith("\\")) return name;
    if (/^namespace\./i.test(name)) return qualify(this.namespace, name.slice("namespace.".length));
    return this.imported(name) ?? qualify(this.namespace, name);
  }

  /** A dotted name with its first part replaced by what that imports. */
  imported(name: string): string | undefined {
    const dot = name.indexOf(".");
    const target = this.imports.get(keyOf("class", dot < 0 ? name : name.slice(0, dot)));
    return target === undefined || dot < 0 ? target : target + name.slice(dot);
  }

  ofValue(kind: "function" | "const", written: string): ResolvedName {
    const name = written.includes("\\")
      ? this.ofClass(written)
      : this.imports.get(keyOf(kind, written));
    if (name !== undefined) return { name, absolute: true };
    return this.namespace === "" ? { name: written, absolute: true } : { name: written };
  }
}

function keyOf(kind: ImportKind, alias: string): string {
  const key = kind === "const" ? alias : alias.toLowerCase();
  return kind === "class" ? key : `${kind} ${key}`;
}

/** `\A\B` becomes `A.B`. */
export function dotted(written: string): string {
  return written.includes("\\") ? written.replace(/^\\|\s/g, "").replaceAll("\\", ".") : written;
}
