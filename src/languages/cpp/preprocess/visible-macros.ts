import type { BorrowedMacros } from "./borrowed-macros.js";
import type { DirectiveRun } from "./directive-run.js";
import { Macro } from "./macros.js";
import type { Token } from "./tokens.js";
import { looksLikeMacro, wordSet } from "./words.js";
import type { Workspace } from "./workspace.js";

const BEFORE_A_MEMBER = wordSet(":: . ->");
const BEFORE_AN_OPERAND = wordSet("( , = == != < <= >= + - | ? [ case return");

/** Decides which macro, if any, a name in one file's text stands for. */
export class VisibleMacros {
  /** The names for which the rest of the project was searched. */
  readonly sought = new Set<string>();
  private readonly markerNames: ReadonlySet<string>;
  private readonly markers = new Map<Macro | string, Macro>();

  constructor(
    private readonly run: DirectiveRun,
    private readonly workspace: Workspace,
    private readonly borrowed: BorrowedMacros,
  ) {
    this.markerNames = new Set(workspace.project.inputs.markerNames);
  }

  find(name: Token, previous: Token, next: Token): Macro | undefined {
    const macro = this.run.macros.find(name.text) ?? this.guess(name, previous, next);
    if (macro?.replaces && isOwnName(macro, previous, next)) return undefined;
    if (this.markerNames.size === 0 || !this.markerNames.has(name.text)) return macro;
    if (!macro && (!looksLikeMacro(name) || previous.text === "[")) return undefined;
    return this.asMarker(name.text, macro, next.text === "(");
  }

  /** For a name that no included header defines: the project's definition, or a well-known one. */
  private guess(name: Token, previous: Token, next: Token): Macro | undefined {
    if (!looksLikeMacro(name) || isPlainName(previous, next)) return undefined;
    this.sought.add(name.text);
    const known = this.workspace.known.find(name.text);
    const own = this.borrowed.find(name.text);
    // `Q_OBJECT` can only be Qt's, and then `emit` is too. A `CHECK` or `TEST` could be anyone's.
    const isDistinctive = name.text.includes("_");
    if (own && !(isDistinctive && known?.macro.replaces)) return own;
    if (known && isDistinctive) this.run.adopt(known.library, false);
    return known?.macro;
  }

  /** A macro that the configuration lists as a marker leaves an attribute of its own name. */
  private asMarker(name: string, macro: Macro | undefined, isCalled: boolean): Macro {
    const written = macro?.definition ?? (isCalled ? "(...)" : "");
    const key = macro ?? name + written;
    const head = /^\([^)]*\)/.exec(written)?.[0] ?? "";
    const given = head.replace(/(\w*)\s*\.\.\./, (_, rest: string) => rest || "__VA_ARGS__");
    const definition = `${head} [[${name}${given}]] ${written.slice(head.length)}`;
    const marker = this.markers.get(key) ?? new Macro(name, -1, definition);
    this.markers.set(key, marker);
    return marker;
  }
}

/** As a member, an operand or an enumerator, a name parses as it is, and may well be no macro. */
function isPlainName(previous: Token, next: Token): boolean {
  if (BEFORE_A_MEMBER.has(previous.text)) return true;
  if (next.kind !== "sign" || next.text === "(" || next.text === "") return false;
  if (previous.text === "{") return next.text === "," || next.text === "=";
  return BEFORE_AN_OPERAND.has(previous.text);
}

/** A build may turn off a library's keywords, such as Qt's `emit`, and use them as names. */
function isOwnName(macro: Macro, previous: Token, next: Token): boolean {
  if (!/^[a-z]+$/.test(macro.name)) return false;
  if (BEFORE_A_MEMBER.has(previous.text)) return true;
  return !macro.shape.parameters && /^(?:[(),;=.[]|->)$/.test(next.text);
}
