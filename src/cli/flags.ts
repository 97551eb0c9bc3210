// Every option, once. Parsing, `--help`, completion and `docs/commands.md` all come from here.
import type { Argv, InferredOptionTypes, Options } from "yargs";
import { MODES } from "../model/settings.js";
import { FORMAT_NAMES } from "../report/formats.js";
import { THRESHOLDS } from "./status.js";
import { COLOR_CHOICES } from "./terminal.js";

export interface Flag extends Options {
  describe: string;
  group: string;
  /** What to call the value in the documentation, where there are no `choices`. */
  value?: string;
  /** The choice that the option means when none follows it. */
  alone?: string;
}

export type Flags = Record<string, Flag>;

const repeatable = { type: "string", array: true } as const;

const RULES = "What to report:";
const INPUT = "What to read:";
const OUTPUT = "Output:";
const ADOPTION = "Only what is new:";
const FIXES = "Fixes:";
const RUNNING = "Running:";

export const SETTING_FLAGS = {
  mode: { group: RULES, choices: MODES, describe: "Which results must be used" },
  enable: { group: RULES, ...repeatable, value: "RULE", describe: "Turn a rule on" },
  disable: { group: RULES, ...repeatable, value: "RULE", describe: "Turn a rule off" },
  config: {
    group: RULES,
    type: "string",
    value: "FILE",
    describe: "Use this configuration, not the nearest mustuse.yaml",
  },
  "no-config": { group: RULES, type: "boolean", describe: "Use no configuration file" },
} as const satisfies Flags;

export const PROJECT_FLAGS = {
  ...SETTING_FLAGS,
  "ignore-suppressions": {
    group: RULES,
    type: "boolean",
    describe: "Disregard suppressing comments and annotations; explicit discards still count",
  },
  I: { group: INPUT, ...repeatable, value: "DIR", describe: "Search a folder for C++ headers" },
  D: { group: INPUT, ...repeatable, value: "NAME[=BODY]", describe: "Define a C++ macro" },
  "compile-commands": {
    group: INPUT,
    type: "string",
    value: "FILE",
    describe: "Take C++ include folders and macros from a compile_commands.json",
  },
  classpath: {
    group: INPUT,
    ...repeatable,
    value: "ENTRIES",
    describe: "Jars and class folders, separated as for java",
  },
  jobs: {
    group: RUNNING,
    type: "string",
    value: "N",
    describe: "Read files on at most this many threads",
  },
  "no-cache": { group: RUNNING, type: "boolean", describe: "Neither read nor write the cache" },
  "cache-dir": {
    group: RUNNING,
    type: "string",
    value: "DIR",
    describe: "Keep the cache here, not in your cache folder",
  },
} as const satisfies Flags;

export const COLOR_FLAGS = {
  color: {
    group: OUTPUT,
    choices: COLOR_CHOICES,
    alone: "always",
    describe: "Colour the output; by default only on a terminal, and not if NO_COLOR is set",
  },
  "no-color": { group: OUTPUT, type: "boolean", describe: "The same as --color never" },
} as const satisfies Flags;

export const TEXT_OR_JSON_FLAGS = {
  format: { group: OUTPUT, choices: ["text", "json"], default: "text", describe: "The format" },
  ...COLOR_FLAGS,
} as const satisfies Flags;

const quiet = {
  group: OUTPUT,
  type: "boolean",
  describe: "Leave out progress, notices and the summary",
} as const;

export const EXPLAIN_FLAGS = {
  ...PROJECT_FLAGS,
  ...TEXT_OR_JSON_FLAGS,
} as const satisfies Flags;

export const RULES_FLAGS = { ...SETTING_FLAGS, ...TEXT_OR_JSON_FLAGS } as const satisfies Flags;

export const STATS_FLAGS = { ...EXPLAIN_FLAGS, quiet } as const satisfies Flags;

const baseline = {
  group: ADOPTION,
  type: "string",
  value: "FILE",
  describe: "Leave out the findings that this baseline lists",
} as const;

export const LSP_FLAGS = {
  ...PROJECT_FLAGS,
  baseline,
  stdio: { group: RUNNING, type: "boolean", describe: "Changes nothing; some editors pass it" },
} as const satisfies Flags;

export const CHECK_FLAGS = {
  ...PROJECT_FLAGS,
  "stdin-filename": {
    group: INPUT,
    type: "string",
    value: "PATH",
    describe: "Check standard input as if it were this file of the project",
    conflicts: ["watch", "write-baseline"],
  },
  format: { group: OUTPUT, choices: FORMAT_NAMES, default: "text", describe: "The format" },
  output: { group: OUTPUT, type: "string", value: "FILE", describe: "Write the report to a file" },
  "fail-on": {
    group: OUTPUT,
    choices: THRESHOLDS,
    default: "warning",
    describe: "The lowest level that gives exit status 1",
  },
  quiet,
  ...COLOR_FLAGS,
  baseline,
  "write-baseline": {
    group: ADOPTION,
    type: "string",
    value: "FILE",
    describe: "Record the findings in a baseline, in place of reporting them",
    conflicts: ["since", "fix", "diff", "watch", "output"],
  },
  since: {
    group: ADOPTION,
    type: "string",
    value: "REF",
    describe:
      "Report only on lines changed since a git revision, and on calls whose callee's declaration changed",
  },
  fix: {
    group: FIXES,
    choices: ["repair", "discard"],
    alone: "repair",
    describe: "Apply the repairs that have one plain reading, or write explicit discards",
    conflicts: ["watch"],
  },
  diff: {
    group: FIXES,
    type: "boolean",
    describe: "Print the fixes as a patch, and change no file",
    conflicts: ["watch"],
  },
  watch: { group: RUNNING, type: "boolean", describe: "Check again whenever a file changes" },
} as const satisfies Flags;

/** A command line after parsing: the options by name, and the other words as `operands`. */
export type Arguments<Known extends Flags> = { operands: string[] } & ReturnType<
  Argv<Omit<object, keyof Known> & InferredOptionTypes<Known>>["parseSync"]
>;

export function spelling(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}
