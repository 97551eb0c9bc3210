import { UserError } from "../project/user-error.js";
import { dispatch } from "./dispatch.js";
import { FAILED } from "./status.js";
import { guardOutput, printError } from "./terminal.js";

function fail(error: unknown): never {
  if (error instanceof UserError) printError(error.message);
  else if (process.env.MUSTUSE_DEBUG) console.error(error);
  else printError(`internal error: ${String(error)}\nSet MUSTUSE_DEBUG=1 to see where.`);
  process.exit(FAILED);
}

// Node's own status for a crash is 1, which would pass for findings.
process.on("uncaughtException", fail);
guardOutput();
dispatch(process.argv.slice(2)).then((status) => (process.exitCode = status), fail);
