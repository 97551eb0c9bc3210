import { UserError } from "../project/user-error.js";
import * as flags from "./flags.js";
import type { Arguments, Flags } from "./flags.js";
import { parse } from "./parse.js";

interface Description {
  name: string;
  /** The words after the name, as the help shows them. Empty for a command that takes none. */
  operands: string;
  summary: string;
  flags: Flags;
  examples?: [command: string, meaning: string][];
}

export interface Command extends Description {
  /** Gives the exit status. */
  run(words: string[]): Promise<number>;
}

/** A command's code is loaded only when it runs. */
function command<Known extends Flags>(
  description: Description & { flags: Known },
  load: () => Promise<{ run(args: Arguments<Known>): Promise<number> | number }>,
): Command {
  const run = async (words: string[]): Promise<number> => {
    const args = parse<Known>(words, description.flags);
    if (description.operands === "" && args.operands.length > 0) {
      throw new UserError(`'${description.name}' takes no argument such as '${args.operands[0]}'`);
    }
    return (await load()).run(args);
  };
  return { ...description, run };
}

export const CHECK = command(
  {
    name: "check",
    operands: "[PATH...]",
    summary: "Check files and folders, by default the current folder",
    flags: flags.CHECK_FLAGS,
    examples: [
      ["mustuse src/Cart.java", "Report on one file, knowing the whole project"],
      ["mustuse --since origin/main", "Report on what this branch changed"],
      ["mustuse --fix --diff", "Show the repairs as a patch"],
    ],
  },
  () => import("./commands/check.js"),
);

export const COMMANDS: readonly Command[] = [
  CHECK,
  command(
    {
      name: "explain",
      operands: "RULE|FILE:LINE",
      summary: "Show a rule's page, or why each call on a line is or is not reported",
      flags: flags.EXPLAIN_FLAGS,
      examples: [
        ["mustuse explain discarded-result", "Read about a rule"],
        ["mustuse explain src/Cart.java:12", "See what each call there resolved to"],
      ],
    },
    () => import("./commands/explain.js"),
  ),
  command(
    {
      name: "rules",
      operands: "",
      summary: "List the rules, with their levels under the current configuration",
      flags: flags.RULES_FLAGS,
    },
    () => import("./commands/rules.js"),
  ),
  command(
    {
      name: "stats",
      operands: "[PATH...]",
      summary:
        "Count how often each function's result is used and dropped, and what stayed unknown",
      flags: flags.STATS_FLAGS,
    },
    () => import("./commands/stats.js"),
  ),
  command(
    {
      name: "init",
      operands: "",
      summary: "Write a commented mustuse.yaml that fits the current folder",
      flags: {},
    },
    () => import("./commands/init.js"),
  ),
  command(
    {
      name: "lsp",
      operands: "",
      summary: "Run a language server on stdio",
      flags: flags.LSP_FLAGS,
    },
    () => import("./commands/lsp.js"),
  ),
  command(
    {
      name: "completion",
      operands: "",
      summary: "Print a completion script for bash, or for zsh if that is your shell",
      flags: {},
      examples: [["source <(mustuse completion)", "Turn completion on"]],
    },
    () => import("./commands/completion.js"),
  ),
];

/** The command that the first word names, and the words that are left for it. */
export function commandOf(words: string[]): { named?: Command; rest: string[] } {
  const named = COMMANDS.find(({ name }) => name === words[0]);
  return { named, rest: named ? words.slice(1) : words };
}
