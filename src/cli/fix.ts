import type { Fix } from "../model/findings.js";
import { draftFixes, writeChange, type FileChange } from "../project/apply-fixes.js";
import { encodeSource, type Source } from "../project/source-text.js";
import { describeError } from "../project/user-error.js";
import { counted } from "../report/words.js";
import type { CheckRun } from "./check-run.js";
import { deliver, showReport } from "./show-report.js";
import { INTERRUPTED, statusOf } from "./status.js";
import { print, printError, printNotice, styleFor } from "./terminal.js";

/** `--fix` and `--diff`. With standard input, the fixed text is printed in place of being written. */
export async function fix(run: CheckRun, input: Source | undefined): Promise<number> {
  const { args, workspace } = run;
  const kind = args.fix ?? "repair";
  const found = await run.check();
  let left = found;
  const changes = await draftFixes(found.findings, kind, {
    textOf: (path) => {
      const text = workspace.textOf(path);
      if (text === undefined) printError(`${path} was not fixed: it changed after it was read`);
      return text;
    },
    setText: (path, text) => run.setText(path, text),
    findings: async () => (left = await run.check()).findings,
  });

  if (args.diff) {
    const { formatPatch } = await import("./patch.js");
    const style = styleFor(args.output === undefined ? process.stdout : undefined, args);
    deliver(formatPatch(changes, style, input?.encoding), args.output);
    if (!args.quiet) printNotice(`would apply ${tally(changes, kind)}`);
    return statusOf(found.findings, args["fail-on"]);
  }

  if (input) print(encodeSource({ ...input, text: changes[0]?.after ?? input.text }));
  const applied = input ? changes : writeAll(changes, run);
  if (applied.length < changes.length) left = await run.check();
  await showReport(left, run, input ? process.stderr : process.stdout);
  if (!args.quiet) printNotice(`applied ${tally(applied, kind)}`);
  return statusOf(left.findings, args["fail-on"]);
}

/** Gives the changes that were written. The findings of the others stand. */
function writeAll(changes: FileChange[], run: CheckRun): FileChange[] {
  // A handler puts Ctrl-C off until the writing is over, so that no temporary file stays behind.
  process.once("SIGINT", () => process.exit(INTERRUPTED));
  return changes.filter((change) => {
    try {
      writeChange(run.workspace.cwd, change);
      return true;
    } catch (error) {
      printError(`${change.path} was not fixed: ${describeError(error)}`);
      run.setText(change.path, change.before);
      return false;
    }
  });
}

function tally(changes: FileChange[], kind: Fix["kind"]): string {
  const fixes = changes.reduce((sum, change) => sum + change.fixes, 0);
  return fixes === 0
    ? `no ${kind}s`
    : `${counted(fixes, kind)} in ${counted(changes.length, "file")}`;
}
