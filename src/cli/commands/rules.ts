import { join } from "node:path";
import { LANGUAGES } from "../../languages/index.js";
import type { Level } from "../../model/findings.js";
import { Workspace } from "../../project/workspace.js";
import { toJson } from "../../report/json.js";
import type { Style } from "../../report/style.js";
import { table, type Cell } from "../../report/table.js";
import { RULES } from "../../rules/registry.js";
import { checkOptions } from "../check-options.js";
import type { Arguments, RULES_FLAGS } from "../flags.js";
import { CLEAN } from "../status.js";
import { print, styleFor } from "../terminal.js";

interface RuleLevels {
  name: string;
  summary: string;
  /** By language, for the languages that the rule covers. */
  levels: Record<string, Level | "off">;
}

export async function run(args: Arguments<typeof RULES_FLAGS>): Promise<number> {
  const workspace = await Workspace.open(checkOptions(args));
  const rules = RULES.map(({ name, summary, defaultLevel, languages }): RuleLevels => {
    const levels: RuleLevels["levels"] = {};
    for (const language of LANGUAGES) {
      if (languages?.includes(language.name) === false) continue;
      // The levels of a file in the current folder.
      const path = join(workspace.cwd, `file${language.extensions[0]}`);
      const settings = workspace.settings.forFile(path, language.name);
      levels[language.name] =
        settings.mode === "off" ? "off" : (settings.levels[name] ?? defaultLevel);
    }
    return { name, summary, levels };
  });
  const style = styleFor(process.stdout, args);
  print(args.format === "json" ? toJson({ version: 1, rules }) : describe(rules, style));
  return CLEAN;
}

function describe(rules: RuleLevels[], style: Style): string {
  const languages = LANGUAGES.map((language) => language.name);
  const cellOf = (level: Level | "off" | undefined): Cell =>
    level === undefined || level === "off"
      ? { text: level ?? "-" }
      : { text: level, paint: style[level] };
  return table([
    ["rule", ...languages, "finds"].map((text) => ({ text, paint: style.strong })),
    ...rules.map(({ name, summary, levels }) => [
      { text: name },
      ...languages.map((language) => cellOf(levels[language])),
      { text: summary },
    ]),
  ]);
}
