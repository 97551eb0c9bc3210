import { existsSync, writeFileSync } from "node:fs";
import { CONFIG_NAME } from "../../project/files/locate.js";
import { isWithin } from "../../project/files/paths.js";
import { describeError, UserError } from "../../project/user-error.js";
import { Workspace } from "../../project/workspace.js";
import { starterConfig } from "../starter-config.js";
import { CLEAN } from "../status.js";
import { print } from "../terminal.js";

export async function run(): Promise<number> {
  if (existsSync(CONFIG_NAME))
    throw new UserError(`${CONFIG_NAME} already exists; it is unchanged`);
  const workspace = await Workspace.open({ config: false, cache: false });
  const files = workspace.files().filter((path) => isWithin(workspace.cwd, path));
  const text = starterConfig(
    workspace.cwd,
    files.map((path) => workspace.relative(path)),
  );
  try {
    writeFileSync(CONFIG_NAME, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`cannot write ${CONFIG_NAME}: ${describeError(error)}`);
  }
  print(`Wrote ${CONFIG_NAME}. Run 'mustuse' to check the project.\n`);
  return CLEAN;
}
