import { writeFileSync } from "node:fs";
import { linesReader } from "../project/lines-reader.js";
import { describeError, UserError } from "../project/user-error.js";
import { loadFormat, type FormatName } from "../report/formats.js";
import { summarise } from "../report/summary.js";
import { counted, describeProblem } from "../report/words.js";
import type { CheckRun, FilteredReport } from "./check-run.js";
import { printNotice, printNotices, styleFor } from "./terminal.js";
import { version } from "./version.js";

/** Formats that a person reads as they are printed. Others get no summary unless they go to a file. */
const READ_BY_PEOPLE: FormatName[] = ["text", "concise", "github"];
/** Formats that list the problems themselves. */
const HOLD_PROBLEMS: FormatName[] = ["json", "sarif", "github"];

export async function showReport(
  report: FilteredReport,
  { args, workspace }: CheckRun,
  stream: NodeJS.WriteStream = process.stdout,
): Promise<void> {
  const toFile = args.output !== undefined;
  const style = styleFor(toFile ? undefined : stream, args);
  const format = await loadFormat(args.format);
  const source = linesReader(workspace);
  const text = format(report, { source, folder: workspace.cwd, version: version(), style });
  deliver(text, args.output, stream);
  if (args.quiet) return;

  if (toFile || !HOLD_PROBLEMS.includes(args.format)) {
    printNotices(report.problems.map(describeProblem));
  }
  noteBaseline(report);
  if (!toFile && !READ_BY_PEOPLE.includes(args.format)) return;
  // The summary closes the text report. Beside any other format it is a notice.
  const closing = args.format === "text" && !toFile ? stream : process.stderr;
  closing.write(summarise(report, styleFor(closing, args)));
}

/** Writes to the file of `--output`, if there is one. */
export function deliver(
  content: string | Buffer,
  file: string | undefined,
  stream: NodeJS.WriteStream = process.stdout,
): void {
  if (file === undefined) return void stream.write(content);
  try {
    writeFileSync(file, content);
  } catch (error) {
    throw new UserError(`cannot write the output to ${file}: ${describeError(error)}`);
  }
}

function noteBaseline({ baseline }: FilteredReport): void {
  if (!baseline) return;
  const { matched, stale } = baseline;
  printNotices(
    stale.map(({ path, rule, code, count }) => {
      const times = count > 1 ? `, ${count} times` : "";
      return `stale baseline entry: ${path}: ${code} [${rule}]${times}`;
    }),
  );
  const advice = stale.length > 0 ? "; --write-baseline drops the stale entries" : "";
  if (matched > 0 || advice)
    printNotice(`the baseline hid ${counted(matched, "finding")}${advice}`);
}
