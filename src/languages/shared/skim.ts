// Guesses a file's outline from its keywords, without parsing it. It does not know what is a comment
// or a string, and takes a keyword there for a real one, since a name too many does no harm.
import { qualify } from "../../model/names.js";
import type { SkimmedFile } from "../language.js";

/** How far the scans after keywords may read, in lengths of the file. */
const MAX_PASSES = 20;
/** Each name is taken to be in each namespace, which can make a great many. */
const MAX_NAMES = 10_000;

const WORD = String.raw`[\w$\x80-\uffff]+`;
const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;
const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const TOKEN = new RegExp(`${COMMENT}|${STRING}|(${WORD})|\`([^\`\n]+)\`|->|(\\S)`, "g");

/** What the names after a keyword are, and where they end. */
export interface Clause {
  /** Must be global. */
  keyword: RegExp;
  /** The keyword counts only after the first of these characters in the file. */
  after?: string;
  role: "namespace" | "declares" | "extends";
  /** Punctuation that ends the clause outside brackets. Without it, there is only one name. */
  until?: string;
  /** `<` and `>` are brackets too. */
  angles?: boolean;
  /** Words that end the clause outside brackets. */
  before?: ReadonlySet<string>;
}

/** `extra` are simple names that the file may declare whatever its text. */
export function skimFile(
  text: string,
  clauses: readonly Clause[],
  extra: string[] = [],
): SkimmedFile | undefined {
  const found = {
    namespace: new Set([""]),
    declares: new Set(extra.map((name) => name.toLowerCase())),
    extends: new Set<string>(),
  };
  let budget = text.length * MAX_PASSES;
  for (const clause of clauses) {
    const first = text.indexOf(clause.after ?? "");
    for (const match of text.matchAll(clause.keyword)) {
      if (match.index < first) continue;
      const start = match.index + match[0].length;
      const { names, end } = readClause(text, start, clause);
      if ((budget -= end - start) < 0) return undefined;
      for (const name of names) {
        const last = name.slice(name.lastIndexOf(".") + 1);
        found[clause.role].add((clause.role === "namespace" ? name : last).toLowerCase());
      }
    }
  }
  if (found.namespace.size * found.declares.size > MAX_NAMES) return undefined;
  const declares = [...found.namespace].flatMap((namespace) =>
    [...found.declares].map((name) => qualify(namespace, name)),
  );
  return { outline: { declares, extends: [...found.extends], defines: [] } };
}

/** The dotted names outside brackets, from `start` to the end of the clause. */
function readClause(text: string, start: number, clause: Clause): { names: string[]; end: number } {
  const names: string[] = [];
  let depth = 0;
  let parentheses = 0;
  let joins = false;
  TOKEN.lastIndex = start;
  for (let token; (token = TOKEN.exec(text));) {
    const [, plain, quoted, mark] = token;
    const word = plain ?? quoted;
    if (mark === "." || mark === "\\") joins = names.length > 0;
    else if (word !== undefined && depth === 0) {
      if (!joins && (clause.until ? plain && clause.before?.has(plain) : names.length > 0)) break;
      names.push(joins ? `${names.pop()}.${word}` : word);
      joins = false;
    } else if (mark !== undefined) {
      joins = false;
      if (depth === 0 && (clause.until?.includes(mark) ?? true)) break;
      if (mark === "(" || (mark === "<" && clause.angles && parentheses === 0)) depth++;
      else if (mark === ")" || (mark === ">" && clause.angles && parentheses === 0)) depth--;
      if (mark === "(" || mark === ")") parentheses += mark === "(" ? 1 : -1;
      if (depth < 0) break;
    }
  }
  return { names, end: TOKEN.lastIndex || text.length };
}
