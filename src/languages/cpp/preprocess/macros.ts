import { tokenize } from "./lexer.js";
import { at, type Token } from "./tokens.js";

export interface MacroShape {
  /** Absent for an object-like macro. A variadic one's last parameter takes the rest. */
  parameters: string[] | undefined;
  variadic: boolean;
  body: Token[];
}

export class Macro {
  /** For a well-known macro that stands in for a library's own: the paths of those headers. */
  replaces: RegExp | undefined = undefined;
  private parsed: MacroShape | undefined = undefined;

  constructor(
    readonly name: string,
    /** The number of its name: see `MacroNames`. */
    readonly id: number,
    /** All that follows the name in its `#define`. */
    readonly definition: string,
  ) {}

  /** Most macros are never used, so a definition is read only on demand. */
  get shape(): MacroShape {
    return (this.parsed ??= parseDefinition(this.definition));
  }
}

function parseDefinition(definition: string): MacroShape {
  const tokens = tokenize(definition);
  if (!definition.startsWith("(")) return { parameters: undefined, variadic: false, body: tokens };
  const close = tokens.findIndex((token) => token.text === ")");
  const list = tokens.slice(1, close);
  const parameters = list.filter((token) => token.kind === "name").map((token) => token.text);
  const variadic = at(list, list.length - 1).text === "...";
  if (variadic && at(list, list.length - 2).kind !== "name") parameters.push("__VA_ARGS__");
  return { parameters, variadic, body: close < 0 ? [] : tokens.slice(close + 1) };
}

/** Numbers the names of macros, so that running a directive again is one store in an array. */
export class MacroNames {
  private readonly ids = new Map<string, number>();
  /** Every name in the code is looked up, and this turns most away without reading them whole. */
  private readonly sketches = new Uint8Array(1 << 16);

  get count(): number {
    return this.ids.size;
  }

  idOf(name: string): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      this.ids.set(name, (id = this.ids.size));
      this.sketches[sketchOf(name)] = 1;
    }
    return id;
  }

  find(name: string): number | undefined {
    return this.sketches[sketchOf(name)] ? this.ids.get(name) : undefined;
  }
}

function sketchOf(name: string): number {
  const { length } = name;
  return ((name.charCodeAt(0) << 9) ^ (name.charCodeAt(length >> 1) << 4) ^ length) & 0xffff;
}

/** The macros that are defined at one point of one file. */
export class MacroTable {
  private undo: [id: number, macro: Macro | undefined][] | undefined;

  constructor(
    readonly names: MacroNames,
    private readonly slots: (Macro | undefined)[] = [],
  ) {}

  get(id: number): Macro | undefined {
    return id < this.slots.length ? this.slots[id] : undefined;
  }

  find(name: string): Macro | undefined {
    const id = this.names.find(name);
    return id === undefined ? undefined : this.get(id);
  }

  set(id: number, macro: Macro | undefined): void {
    // A store far past the end would turn the array into a slow dictionary.
    while (this.slots.length <= id) this.slots.push(undefined);
    this.undo?.push([id, this.slots[id]]);
    this.slots[id] = macro;
  }

  /** Takes back whatever `work` defines or undefines. */
  temporarily(work: () => void): void {
    const outer = this.undo;
    const changes: NonNullable<typeof outer> = (this.undo = []);
    work();
    for (const [id, macro] of changes.reverse()) this.slots[id] = macro;
    this.undo = outer;
  }

  copy(): MacroTable {
    const slots = new Array<Macro | undefined>(this.names.count).fill(undefined);
    this.slots.forEach((macro, id) => (slots[id] = macro));
    return new MacroTable(this.names, slots);
  }
}
