import { DirectiveRun } from "./directive-run.js";
import { digestOf, type ScannedFile } from "./directives.js";
import type { Macro, MacroTable } from "./macros.js";
import { at } from "./tokens.js";
import type { Workspace } from "./workspace.js";

const HEADER = /\.(?:h|hh|hpp|hxx)$/i;

/**
 * The project's own definition of a macro that a file uses and does not include, as happens with
 * precompiled headers and with headers that rely on the file that includes them.
 */
export class BorrowedMacros {
  private definers: Map<string, ScannedFile[]> | undefined;
  private readonly tables = new Map<ScannedFile, MacroTable>();
  private readonly found = new Map<string, Macro | undefined>();

  constructor(private readonly workspace: Workspace) {}

  find(name: string): Macro | undefined {
    if (!this.found.has(name)) this.found.set(name, this.soleDefinition(name));
    return this.found.get(name);
  }

  /** Changes when what is found for any of these names does. */
  digest(names: readonly string[]): string {
    return digestOf(names.map((name) => this.find(name)?.definition ?? "#"));
  }

  private soleDefinition(name: string): Macro | undefined {
    const files = this.headersDefining(name);
    const [first, ...others] = files.flatMap((file) => this.definitionIn(file, name) ?? []);
    if (!first || isValue(first)) return undefined;
    const spelling = (macro: Macro): string => macro.definition.replace(/\s+/g, " ");
    return others.every((other) => spelling(other) === spelling(first)) ? first : undefined;
  }

  /** What a file that included this header would see. */
  private definitionIn(file: ScannedFile, name: string): Macro | undefined {
    const table = this.tables.get(file) ?? new DirectiveRun(this.workspace, file).run().macros;
    this.tables.set(file, table);
    return table.find(name);
  }

  private headersDefining(name: string): ScannedFile[] {
    if (!this.definers) {
      this.definers = new Map();
      for (const path of this.workspace.project.files) {
        const file = HEADER.test(path) ? this.workspace.file(path) : undefined;
        if (file) for (const macro of file.macros) addDefiner(this.definers, macro.name, file);
      }
    }
    return this.definers.get(name) ?? [];
  }
}

function addDefiner(definers: Map<string, ScannedFile[]>, name: string, file: ScannedFile): void {
  const files = definers.get(name);
  if (!files) definers.set(name, [file]);
  else if (files.at(-1) !== file) files.push(file);
}

/** A name parses as well as a number does, and elsewhere it may be an enumerator. */
function isValue({ shape }: Macro): boolean {
  const { parameters, body } = shape;
  if (parameters || at(body, 0).kind === "name" || at(body, 0).text === "[") return false;
  return (
    body.some(({ kind }) => kind === "number") && body.every(({ text }) => !/^[;{}]$/.test(text))
  );
}
