import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isFolder } from "../../project/files/locate.js";
import { linesReader } from "../../project/lines-reader.js";
import { unknownName } from "../../project/nearest.js";
import { UserError } from "../../project/user-error.js";
import { describeCalls } from "../../report/explanation.js";
import { toJson } from "../../report/json.js";
import { rulePage } from "../../report/rule-page.js";
import { describeProblem } from "../../report/words.js";
import { explainLine } from "../../rules/explain.js";
import { RULES } from "../../rules/registry.js";
import { checkOptions } from "../check-options.js";
import type { Arguments, EXPLAIN_FLAGS } from "../flags.js";
import { openWorkspace } from "../open-workspace.js";
import { CLEAN } from "../status.js";
import { print, printNotice, styleFor } from "../terminal.js";

type ExplainArguments = Arguments<typeof EXPLAIN_FLAGS>;

export async function run(args: ExplainArguments): Promise<number> {
  const [subject, ...others] = args.operands;
  if (subject === undefined || others.length > 0)
    throw new UserError("'explain' takes one RULE or FILE:LINE");
  // A column is allowed, so that a place can be pasted from a report.
  const [, path, line] = /^(.+?):(\d+)(?::\d+)?:?$/.exec(subject) ?? [];
  if (path === undefined) explainRule(subject, args);
  else await explainPlace(path, Number(line), args);
  return CLEAN;
}

function explainRule(name: string, args: ExplainArguments): void {
  const rule = RULES.find((each) => each.name === name);
  if (!rule && existsSync(name)) throw new UserError(`name a line too, as in '${name}:1'`);
  if (!rule)
    throw new UserError(
      unknownName(
        "rule",
        name,
        RULES.map((each) => each.name),
      ),
    );
  const { summary, defaultLevel } = rule;
  const page = rulePage(name) ?? `${summary}\n`;
  if (args.format === "json")
    return print(toJson({ version: 1, name, summary, defaultLevel, page }));
  const { strong, help } = styleFor(process.stdout, args);
  print(page.replace(/^#+ .*/gm, strong).replace(/(?<!`)`[^`\n]+`/g, help));
}

async function explainPlace(path: string, line: number, args: ExplainArguments): Promise<void> {
  if (isFolder(resolve(path), path)) throw new UserError(`${path} is a folder`);
  const { workspace, progress } = await openWorkspace({ ...checkOptions(args), paths: [path] });
  const { program, units, problems } = await workspace.load().finally(() => progress.clear());
  const own = problems.filter((problem) => resolve(problem.path) === resolve(path));
  const source = linesReader(workspace);
  const [unit, lines] = [units[0], source(path)];
  if (!unit || !lines) {
    const why = own[0]?.message ?? "it is excluded, ignored by git or not in a known language";
    throw new UserError(`${path} is not checked: ${why}`);
  }
  if (line < 1 || line > lines.count) throw new UserError(`${path} has no line ${line}`);

  const calls = explainLine(program, unit, line).map((call) => ({
    ...call,
    related: call.related.map((place) => ({ ...place, path: workspace.relative(place.path) })),
  }));
  const { findings, problems: unread } = await workspace.check().finally(() => progress.clear());
  const explanation = {
    path: workspace.relative(unit.path),
    line,
    calls,
    findings: findings.filter((finding) => finding.line === line),
  };
  for (const problem of unread) if (problem.line === line) printNotice(describeProblem(problem));
  if (args.format === "json") print(toJson({ version: 1, ...explanation }));
  else print(describeCalls(explanation, lines, styleFor(process.stdout, args)));
}
