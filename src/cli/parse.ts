import type { Argv } from "yargs";
import { unknownName } from "../project/nearest.js";
import { UserError } from "../project/user-error.js";
import { listed } from "../report/words.js";
import { spelling, type Arguments, type Flag, type Flags } from "./flags.js";
import { yargs } from "./yargs.js";

const PARSER_CONFIGURATION = {
  "boolean-negation": false,
  "camel-case-expansion": false,
  "dot-notation": false,
  "greedy-arrays": false,
  "parse-numbers": false,
};

const CONFLICT = "--$1 cannot be combined with --$2";

export function parse<Known extends Flags>(words: string[], flags: Known): Arguments<Known> {
  const { options, operands } = separate(words, flags);
  const parser: Argv<object> = yargs(options);
  const parsed = parser
    .detectLocale(false)
    .help(false)
    .version(false)
    .parserConfiguration(PARSER_CONFIGURATION)
    .options(flags)
    .fail((message) => {
      throw new UserError(message.replace(/^Arguments (\S+) and (\S+) are .*/, CONFLICT));
    })
    .parseSync();
  return { ...parsed, operands };
}

/**
 * Brings each option to the form `--name=value`, for what yargs would misread: a compiler's
 * `-Iinclude`, and an option whose value may be left out, as in `--fix src`.
 */
function separate(words: string[], flags: Flags): { options: string[]; operands: string[] } {
  const options = new Map<string, string[]>();
  const operands: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") operands.push(...rest.splice(0));
    else if (word === "-" || !word.startsWith("-")) operands.push(word);
    else {
      const [, name = "", attached] =
        /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? /^-(.)(.+)?$/s.exec(word) ?? [];
      const flag = flagNamed(name, word, flags);
      const value = valueOf(name, flag, attached, rest);
      // The last of an option that cannot be repeated wins, so that a script's can be overridden.
      options.set(name, [...((flag.array && options.get(name)) || []), `--${name}=${value}`]);
    }
  }
  return { options: [...options.values()].flat(), operands };
}

function flagNamed(name: string, word: string, flags: Flags): Flag {
  const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
  if (flag) return flag;
  const [written = word] = word.split("=");
  // Any one letter is near any other.
  const known = written.length > 2 ? Object.keys(flags).map(spelling) : [];
  throw new UserError(unknownName("option", written, known));
}

function valueOf(name: string, flag: Flag, attached: string | undefined, rest: string[]): string {
  const option = spelling(name);
  if (flag.type === "boolean") {
    if (attached !== undefined) throw new UserError(`${option} takes no value`);
    return "true";
  }
  const choices = flag.choices?.map(String);
  const next = rest[0] ?? "";
  const follows = flag.alone ? choices?.includes(next) : !/^-./.test(next);
  const value = attached ?? (follows ? rest.shift() : flag.alone);
  const wanted = choices ? listed(choices, "or") : flag.value;
  if (!value) throw new UserError(`${option} needs a value: ${wanted}`);
  if (choices?.includes(value) === false) {
    throw new UserError(`${option} cannot be '${value}'; it takes ${wanted}`);
  }
  return value;
}
