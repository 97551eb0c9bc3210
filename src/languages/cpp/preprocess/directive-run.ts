import type { FileProblem } from "../../../model/files.js";
import { expandDirective, isConstant } from "./conditions.js";
import {
  digestOf,
  type Branch,
  type Directive,
  type Group,
  type ScannedFile,
} from "./directives.js";
import { parseIncludeName, type IncludeName } from "./include-search.js";
import type { MacroLibrary } from "./known-macros.js";
import { Macro, MacroTable } from "./macros.js";
import { spell } from "./tokens.js";
import type { Build, IncludeTarget, Workspace } from "./workspace.js";

const MAX_NESTING = 1200;
const MAX_DIRECTIVES = 2_000_000;
const INCLUDED = new Macro("", -1, "");

/** `other` is a branch for another platform. */
export type BranchRole = "taken" | "other";

export interface BranchWalk {
  branch: Branch;
  role: BranchRole;
  walk(): void;
}

/** Follows the file's own text. It is told of each piece before the next directive takes effect. */
export interface TextListener {
  text(start: number, end: number): void;
  pragma(text: string, offset: number): void;
  /** It calls `walk` for each branch, in order. */
  group(group: Group, branches: BranchWalk[]): void;
}

const DEAF: TextListener = {
  text: () => undefined,
  pragma: () => undefined,
  group: (_, branches) => branches.forEach((branch) => branch.walk()),
};

/** Carries out the directives of one file and of all that it includes. */
export class DirectiveRun {
  readonly build: Build;
  readonly macros: MacroTable;
  readonly includes = new Set<string>();
  readonly problems: FileProblem[] = [];
  /** All that the run learned from outside its file. */
  private readonly trail: string[];
  private readonly entered = new Set<ScannedFile>();
  private readonly open = new Set<string>();
  private readonly libraries = new Set<MacroLibrary>();
  private readonly pushed = new Map<number, (Macro | undefined)[]>();
  private listener = DEAF;
  /** False in a branch whose includes and pragmas would compete with those of the taken one. */
  private counts = true;
  private work = 0;
  private depth = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly file: ScannedFile,
  ) {
    this.build = workspace.buildOf(file.path);
    this.trail = [this.build.digest];
    this.macros = this.build.macros?.copy() ?? new MacroTable(workspace.names);
    if (this.build.macros) return;
    for (const part of this.build.prelude) this.execute(part.directives, part);
    this.build.macros = this.macros.copy();
    this.work = 0;
  }

  get digest(): string {
    return digestOf([...this.trail, ...Array.from(this.entered, (file) => file.digest)]);
  }

  run(length = 0, listener = DEAF): this {
    this.listener = listener;
    this.open.add(this.file.path);
    for (const path of this.build.forcedIncludes) this.enter(this.workspace.file(path), true);
    this.walk(this.file.directives, 0, length);
    if (this.work > MAX_DIRECTIVES)
      this.problems.push({ message: "over the budget for following includes; some were left out" });
    return this;
  }

  /** Defines a library's well-known macros. Without `all`, only those that replace its own. */
  adopt(library: MacroLibrary, all: boolean): void {
    if (this.libraries.has(library)) return;
    this.libraries.add(library);
    for (const macro of library.macros)
      if ((all || macro.replaces) && !this.macros.get(macro.id)) this.macros.set(macro.id, macro);
  }

  private walk(directives: readonly Directive[], start: number, end: number): void {
    let offset = start;
    for (const directive of directives) {
      this.listener.text(offset, directive.start);
      offset = directive.end;
      if (directive.kind === "group") this.walkGroup(directive);
      else this.apply(directive, this.file);
      if (directive.kind === "pragma" && this.counts)
        this.listener.pragma(directive.text, directive.start);
    }
    this.listener.text(offset, end);
  }

  private walkGroup(group: Group): void {
    const taken = this.takenBranch(group, this.file);
    const last = taken && isConstant(taken.condition) ? group.branches.indexOf(taken) : Infinity;
    const possible = group.branches.filter(
      (branch, index) => branch === taken || (index < last && !isConstant(branch.condition)),
    );
    const branches = possible.map((branch): BranchWalk => {
      const walk = (): void => this.walk(branch.directives, branch.start, branch.end);
      if (branch === taken) return { branch, role: "taken", walk };
      return { branch, role: "other", walk: () => this.aside(walk, taken === undefined) };
    });
    this.listener.group(group, branches);
  }

  /** Walks a branch for another platform, and leaves the macros as they were. */
  private aside(walk: () => void, unrivalled: boolean): void {
    const { counts } = this;
    const adopted = this.libraries.size;
    this.counts &&= unrivalled;
    this.macros.temporarily(walk);
    this.counts = counts;
    for (const library of [...this.libraries].slice(adopted)) this.libraries.delete(library);
  }

  private execute(directives: readonly Directive[], file: ScannedFile): void {
    this.work += directives.length;
    if (this.depth >= MAX_NESTING) this.work = Infinity;
    if (this.work > MAX_DIRECTIVES) return;
    this.depth++;
    for (const directive of directives) {
      if (directive.kind !== "group") this.apply(directive, file);
      else {
        const branch = this.takenBranch(directive, file);
        if (branch) this.execute(branch.directives, file);
      }
    }
    this.depth--;
  }

  private takenBranch(group: Group, file: ScannedFile): Branch | undefined {
    const { conditions } = this.workspace;
    for (const branch of group.branches) {
      const holds =
        conditions.recall(branch, this.macros) ??
        conditions.evaluate(branch, this.macros, (operand) => this.hasInclude(operand, file));
      if (holds) return branch;
    }
    return undefined;
  }

  private apply(directive: Directive, file: ScannedFile): void {
    if (directive.kind === "define") this.define(directive.macro.id, directive.macro, file);
    else if (directive.kind === "undef") this.define(directive.id, undefined, file);
    else if (directive.kind === "pragma") this.pragma(directive.text, file);
    else if (directive.kind === "include" || directive.kind === "include_next") {
      const target =
        this.build.targets.get(directive) ?? this.find(directive, directive.text, file);
      for (const library of target.libraries) this.adopt(library, target.file === undefined);
      this.enter(target.file, file === this.file);
    }
  }

  private define(id: number, macro: Macro | undefined, file: ScannedFile): void {
    if (!this.macros.get(id)?.replaces?.test(file.path)) this.macros.set(id, macro);
  }

  private pragma(text: string, file: ScannedFile): void {
    const { names } = this.workspace;
    // As a macro named by the path, so that a branch for another platform takes it back.
    if (text === "once") return this.macros.set(names.idOf(file.path), INCLUDED);
    const [, verb, name] = /^(push|pop)_macro\s*\(\s*"(\w+)"/.exec(text) ?? [];
    if (!name) return;
    const id = names.idOf(name);
    const stack = this.pushed.get(id) ?? [];
    this.pushed.set(id, stack);
    if (verb === "push") stack.push(this.macros.get(id));
    else if (stack.length > 0) this.macros.set(id, stack.pop());
  }

  private enter(file: ScannedFile | undefined, direct: boolean): void {
    if (direct) this.trail.push(file?.path ?? "");
    if (!file || this.open.has(file.path)) return;
    if (direct && this.counts) this.includes.add(file.path);
    if (this.macros.find(file.path)) return;
    this.entered.add(file);
    this.open.add(file.path);
    this.execute(file.directives, file);
    this.open.delete(file.path);
  }

  private find(directive: Directive, operand: string, from: ScannedFile): IncludeTarget {
    const { search, known } = this.workspace;
    const written = parseIncludeName(operand);
    const name = written ?? this.computedName(operand);
    if (!name) return { file: undefined, libraries: [] };
    const path =
      directive.kind === "include_next"
        ? search.findNext(name, from.path, this.build.includeDirs)
        : search.find(name, from.path, this.build.includeDirs);
    const file = path === undefined ? undefined : this.workspace.file(path);
    const target = { file, libraries: known.behind(name.name) };
    if (written) this.build.targets.set(directive, target);
    return target;
  }

  private computedName(operand: string): IncludeName | undefined {
    return parseIncludeName(spell(expandDirective(operand, (name) => this.macros.find(name))));
  }

  private hasInclude(operand: string, from: ScannedFile): boolean {
    const { search, compiler } = this.workspace;
    const name = parseIncludeName(operand);
    const found =
      name !== undefined &&
      (compiler.isSystemHeader(name.name) ||
        search.find(name, from.path, this.build.includeDirs) !== undefined);
    this.trail.push(String(found));
    return found;
  }
}
