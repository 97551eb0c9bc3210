// `npm start` checks the examples, whose findings are no failure. `npm start -- ARGS` runs mustuse
// in the folder that npm was called from.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const given = process.argv.slice(2);
const args = given.length > 0 ? given : ["check", "examples", "--fail-on", "never"];
const cwd = given.length > 0 ? process.env.INIT_CWD : undefined;
process.exitCode =
  spawnSync(process.execPath, [cli, ...args], { cwd, stdio: "inherit" }).status ?? 2;
