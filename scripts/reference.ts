// The command reference and the rule table, made from the definitions that the program runs on.
import { format } from "prettier";
import { CHECK, COMMANDS, type Command } from "../src/cli/commands.js";
import { spelling, type Flag } from "../src/cli/flags.js";
import { usageOf } from "../src/cli/help.js";
import { RULES } from "../src/rules/registry.js";

const NOTICE = "<!-- Made by `npm run docs` from scripts/reference.ts. Do not edit. -->";

export async function referencePages(): Promise<Map<string, string>> {
  const tidy = (blocks: string[]): Promise<string> =>
    format([NOTICE, ...blocks].join("\n\n"), { parser: "markdown" });
  return new Map([
    ["docs/commands.md", await tidy(commandsPage())],
    ["docs/rules.md", await tidy(rulesPage())],
  ]);
}

function commandsPage(): string[] {
  return [
    "# Commands",
    "The command comes first, and `check` may be left out. `--help` describes any command, and " +
      "`--version` prints the version. Paths choose what is reported, not what is known: " +
      "declarations always come from the whole project.",
    table(
      ["exit status", "meaning"],
      [
        ["0", "Nothing to report"],
        ["1", "Findings at or above `--fail-on`"],
        [
          "2",
          "The run itself failed: a bad option or configuration, a missing path, an internal error",
        ],
      ],
    ),
    "The report goes to stdout; progress and notices go to stderr. With `MUSTUSE_DEBUG=1`, an " +
      "internal error shows its stack. [Integrations](integrations.md) covers formats, baselines, " +
      "fixes and editors.",
    ...COMMANDS.flatMap(commandSection),
  ];
}

function commandSection(command: Command): string[] {
  const flags = Object.entries(command.flags);
  const shared = flags.filter(([name, flag]) => command !== CHECK && CHECK.flags[name] === flag);
  const own = flags.filter((entry) => !shared.includes(entry));
  const examples = (command.examples ?? []).map(([line, meaning]) => `# ${meaning}\n${line}`);
  const sharedNames = shared.map(([name]) => `\`${spelling(name)}\``);
  return [
    `## \`mustuse ${usageOf(command)}\``,
    `${command.summary}.`,
    examples.length > 0 ? `\`\`\`sh\n${examples.join("\n")}\n\`\`\`` : "",
    own.length > 0 ? table(["option", "meaning"], own.map(flagRow)) : "",
    shared.length > 0 ? `As for \`check\`: ${sharedNames.join(", ")}.` : "",
  ];
}

function flagRow([name, flag]: [string, Flag]): string[] {
  const value = flag.choices?.join("|") ?? flag.value ?? "";
  const syntax = `${spelling(name)} ${flag.alone ? `[${value}]` : value}`.trimEnd();
  const sentences = [
    flag.describe,
    flag.array && "Repeatable",
    flag.default && `Default: \`${flag.default}\``,
    flag.alone && `Alone, it means \`${flag.alone}\``,
  ];
  return [`\`${syntax}\``, `${sentences.filter(Boolean).join(". ")}.`];
}

function rulesPage(): string[] {
  const rows = RULES.map(({ name, summary, defaultLevel, languages }) => [
    `[${name}](rules/${name}.md)`,
    defaultLevel,
    languages?.join(", ") ?? "all",
    summary,
  ]);
  return [
    "# Rules",
    "`mustuse rules` shows the levels under your configuration, and `mustuse explain RULE` prints " +
      "a rule's page. Change a level under `rules` in [mustuse.yaml](configuration.md), or pass " +
      "`--enable RULE` or `--disable RULE`.",
    table(["rule", "default", "languages", "finds"], rows),
  ];
}

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
