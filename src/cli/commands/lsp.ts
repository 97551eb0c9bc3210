import { serve } from "../../lsp/server.js";
import { checkOptions } from "../check-options.js";
import type { Arguments, LSP_FLAGS } from "../flags.js";
import { CLEAN } from "../status.js";
import { version } from "../version.js";

export function run(args: Arguments<typeof LSP_FLAGS>): number {
  serve({ check: checkOptions(args), baseline: args.baseline }, version());
  return CLEAN;
}
