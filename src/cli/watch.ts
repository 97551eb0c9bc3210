import { basename, dirname, resolve } from "node:path";
import { UserError } from "../project/user-error.js";
import { FolderWatcher } from "../project/watch-folders.js";
import type { CheckRun } from "./check-run.js";
import { showReport } from "./show-report.js";
import { print, printError, printNotice } from "./terminal.js";

const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Checks again after every change, until a signal ends the process. */
export async function watch(run: CheckRun): Promise<never> {
  const { args, workspace } = run;
  const inputs = [args.baseline, workspace.configPath].flatMap((path) =>
    path ? resolve(path) : [],
  );
  const output = args.output && resolve(args.output);
  const changed = new Set<string>();
  let wake = (): void => undefined;
  const watcher = new FolderWatcher({
    isRelevant: (path) => path !== output && (inputs.includes(path) || workspace.isRelevant(path)),
    changed: (paths) => {
      for (const path of paths) changed.add(path);
      wake();
    },
    failed: (folder, why) => printNotice(`cannot watch ${folder}: ${why}`),
  });
  watcher.addTree(workspace.root);
  for (const path of inputs) watcher.add(dirname(path));
  await checkAndShow(run);

  for (;;) {
    if (!args.quiet) printNotice("watching for changes; Ctrl-C ends it");
    if (changed.size === 0) await new Promise<void>((resume) => (wake = resume));
    const paths = [...changed];
    changed.clear();
    workspace.filesChanged(paths);
    try {
      await run.readFilters();
      await checkAndShow(run);
    } catch (error) {
      // The user may be halfway through editing the configuration.
      if (!(error instanceof UserError)) throw error;
      printError(error.message);
    }
    if (paths.some(changesRelevance)) watcher.addTree(workspace.root);
  }
}

function changesRelevance(path: string): boolean {
  return basename(path) === ".gitignore" || path.endsWith(".yaml");
}

async function checkAndShow(run: CheckRun): Promise<void> {
  const report = await run.check();
  if (process.stdout.isTTY && run.args.output === undefined) print(CLEAR_SCREEN);
  await showReport(report, run);
}
