import { toJson } from "../../report/json.js";
import { describeStats } from "../../report/stats.js";
import { describeProblem } from "../../report/words.js";
import { collectStats } from "../../rules/stats.js";
import { checkOptions } from "../check-options.js";
import type { Arguments, STATS_FLAGS } from "../flags.js";
import { openWorkspace } from "../open-workspace.js";
import { CLEAN } from "../status.js";
import { print, printNotices, styleFor } from "../terminal.js";

export async function run(args: Arguments<typeof STATS_FLAGS>): Promise<number> {
  const options = { ...checkOptions(args), paths: args.operands };
  const { workspace, progress } = await openWorkspace(options, args.quiet);
  const loaded = await workspace.load().finally(() => progress.clear());
  const stats = collectStats(loaded.program, loaded.units);
  for (const each of stats.functions) each.path &&= workspace.relative(each.path);
  const problems = loaded.problems.map((each) => ({
    ...each,
    path: workspace.relative(each.path),
  }));
  if (args.format === "json") print(toJson({ version: 1, ...stats, problems }));
  else {
    print(describeStats(stats, styleFor(process.stdout, args)));
    if (!args.quiet) printNotices(problems.map(describeProblem));
  }
  return CLEAN;
}
