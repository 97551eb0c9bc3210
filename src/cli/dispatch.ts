import { existsSync } from "node:fs";
import { UserError } from "../project/user-error.js";
import { listed } from "../report/words.js";
import { CHECK, commandOf, COMMANDS, type Command } from "./commands.js";
import { CLEAN } from "./status.js";
import { print } from "./terminal.js";
import { version } from "./version.js";

/** The first word of what the completion script runs. */
const COMPLETION_REQUEST = "--get-yargs-completions";

/** Runs a command line, and gives the exit status. */
export async function dispatch(words: string[]): Promise<number> {
  const { named, rest } = commandOf(words);
  const options = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  if (words[0] === COMPLETION_REQUEST) {
    const { complete } = await import("./commands/completion.js");
    print(
      complete(words.slice(2))
        .map((word) => `${word}\n`)
        .join(""),
    );
  } else if (options.includes("--help") || options.includes("-h")) {
    const { helpFor } = await import("./help.js");
    print(`${await helpFor(named)}\n`);
  } else if (options.includes("--version")) print(`${version()}\n`);
  else return (named ?? defaultCommand(words)).run(rest);
  return CLEAN;
}

/** A bare word that names no file is more likely a mistyped command than a path. */
function defaultCommand([first = ""]: string[]): Command {
  if (!/^[a-z]+$/.test(first) || existsSync(first)) return CHECK;
  const names = listed(COMMANDS.map(({ name }) => name));
  throw new UserError(`no such command, file or folder: '${first}'; the commands are ${names}`);
}
