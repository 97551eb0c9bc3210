import type { Progress } from "../../project/options.js";
import { Workspace } from "../../project/workspace.js";
import { toJson } from "../../report/json.js";
import { describeStats } from "../../report/stats.js";
import { describeProblem } from "../../report/words.js";
import { collectStats } from "../../rules/stats.js";
import { checkOptions } from "../check-options.js";
import { retuneEngine, tuneEngine } from "../engine-tuning.js";
import type { Arguments, STATS_FLAGS } from "../flags.js";
import { ProgressBar } from "../progress.js";
import { CLEAN } from "../status.js";
import { print, printNotices, styleFor } from "../terminal.js";

export async function run(args: Arguments<typeof STATS_FLAGS>): Promise<number> {
  const progress = new ProgressBar(process.stderr);
  const onProgress = (state: Progress): void => {
    retuneEngine(state);
    if (!args.quiet) progress.update(state);
  };
  const workspace = await Workspace.open({
    ...checkOptions(args),
    paths: args.operands,
    onProgress,
  });
  tuneEngine();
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
