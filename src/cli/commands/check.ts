import { Refusal } from "../../languages/shared/refusal.js";
import { decodeSource, type Source } from "../../project/source-text.js";
import { UserError } from "../../project/user-error.js";
import { CheckRun, type CheckArguments } from "../check-run.js";
import { showReport } from "../show-report.js";
import { statusOf } from "../status.js";

export async function run(args: CheckArguments): Promise<number> {
  const input = await readStandardInput(args);
  const checking = await CheckRun.open(args, input?.text);
  if (args.watch) return (await import("../watch.js")).watch(checking);
  if (args["write-baseline"] !== undefined) return checking.writeBaseline(args["write-baseline"]);
  if (args.fix !== undefined || args.diff) return (await import("../fix.js")).fix(checking, input);
  const report = await checking.check();
  await showReport(report, checking);
  return statusOf(report.findings, args["fail-on"]);
}

async function readStandardInput(args: CheckArguments): Promise<Source | undefined> {
  const paths = args.operands.filter((path) => path !== "-");
  if (args["stdin-filename"] === undefined) {
    if (paths.length === args.operands.length) return undefined;
    throw new UserError("to check standard input, name its file with --stdin-filename PATH");
  }
  if (paths.length > 0) throw new UserError(`--stdin-filename takes no other path: '${paths[0]}'`);
  try {
    return decodeSource(Buffer.concat(await process.stdin.toArray()));
  } catch (error) {
    throw error instanceof Refusal ? new UserError(`standard input is ${error.message}`) : error;
  }
}
