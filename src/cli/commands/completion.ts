import { RULES } from "../../rules/registry.js";
import { CHECK, commandOf, COMMANDS } from "../commands.js";
import { spelling } from "../flags.js";
import { CLEAN } from "../status.js";
import { yargs } from "../yargs.js";

export function run(): number {
  yargs([]).scriptName("mustuse").showCompletionScript();
  return CLEAN;
}

/** What the last word could become. With no answer, the shell offers file names. */
export function complete(words: string[]): string[] {
  const [typed = "", previous] = words.toReversed();
  return candidates(words.slice(0, -1), previous, typed).filter((word) => word.startsWith(typed));
}

function candidates(before: string[], previous: string | undefined, typed: string): string[] {
  const { named } = commandOf(before);
  const flags = Object.entries((named ?? CHECK).flags);
  const rules = RULES.map((rule) => rule.name);
  if (typed.startsWith("-")) return [...flags.map(([name]) => spelling(name)), "--help"];
  const [, flag] = flags.find(([name]) => spelling(name) === previous) ?? [];
  if (flag?.choices) return flag.choices.map(String);
  if (flag?.value) return flag.value === "RULE" ? rules : [];
  if (named?.name === "explain") return rules;
  return before.length === 0 ? COMMANDS.map(({ name }) => name) : [];
}
