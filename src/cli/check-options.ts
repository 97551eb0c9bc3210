import { delimiter } from "node:path";
import type { CheckOptions } from "../project/options.js";
import { UserError } from "../project/user-error.js";
import type { Arguments, PROJECT_FLAGS } from "./flags.js";

/** The options that every command which reads a project shares. */
export function checkOptions(args: Partial<Arguments<typeof PROJECT_FLAGS>>): CheckOptions {
  if (args["no-config"] && args.config !== undefined) {
    throw new UserError("--config cannot be combined with --no-config");
  }
  return {
    config: args["no-config"] ? false : args.config,
    mode: args.mode,
    enable: args.enable?.flatMap(commaSeparated),
    disable: args.disable?.flatMap(commaSeparated),
    includeDirs: args.I,
    defines: args.D && Object.fromEntries(args.D.map(definition)),
    compileCommands: args["compile-commands"],
    classpath: args.classpath?.flatMap((entries) => entries.split(delimiter).filter(Boolean)),
    ignoreSuppressions: args["ignore-suppressions"],
    jobs: args.jobs === undefined ? undefined : jobCount(args.jobs),
    cache: args["no-cache"] ? false : args["cache-dir"],
  };
}

function commaSeparated(names: string): string[] {
  return names.split(",").map((name) => name.trim());
}

/** As for a compiler, a name alone is defined as 1. */
function definition(text: string): [name: string, body: string] {
  const [, name, body = "1"] =
    /^([\p{L}_$][\p{L}\p{N}_$]*(?:\([^)]*\))?)(?:=(.*))?$/su.exec(text) ?? [];
  if (name === undefined) throw new UserError(`-D takes NAME or NAME=BODY, not '${text}'`);
  return [name, body];
}

function jobCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UserError(`--jobs takes a whole number from 1 up, not '${text}'`);
}
