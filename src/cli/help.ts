import { CHECK, COMMANDS, type Command } from "./commands.js";
import { yargs } from "./yargs.js";

const MAX_WIDTH = 100;
const PURPOSE = "Finds results that Java, Kotlin, C++ and PHP code throws away by mistake.";
const STATUSES = "Exit status: 0 nothing to report, 1 findings, 2 the run itself failed.";

export function usageOf(command: Command): string {
  const name = command === CHECK ? `[${command.name}]` : command.name;
  return `${name} ${command.operands}`.trimEnd();
}

/** The help of one command, or the front page, which lists them all and the options of `check`. */
export function helpFor(command: Command | undefined): Promise<string> {
  const shown = command ?? CHECK;
  const help = yargs([])
    .scriptName("mustuse")
    .detectLocale(false)
    .wrap(Math.min(MAX_WIDTH, process.stdout.columns || MAX_WIDTH))
    .usage(`mustuse ${usageOf(shown)}\n\n${command ? `${command.summary}.` : PURPOSE}`)
    .help("help", "Show this help, or a command's")
    .alias("help", "h")
    .version("version", "Show the version", "");
  if (!command)
    for (const each of COMMANDS)
      help.command(`${each.name} ${each.operands}`.trimEnd(), each.summary);
  for (const [name, { group, describe, choices, value, alone, ...flag }] of Object.entries(
    shown.flags,
  )) {
    const meaning = value ? `${value}: ${describe}` : describe;
    const extra = (flag.array ? "; repeatable" : "") + (alone ? `; alone it means "${alone}"` : "");
    help.option(name, { group, choices, default: flag.default, describe: meaning + extra });
  }
  return help
    .example(shown.examples ?? [])
    .epilogue(STATUSES)
    .getHelp();
}
