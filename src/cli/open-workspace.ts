import type { CheckOptions } from "../project/options.js";
import { Workspace } from "../project/workspace.js";
import { retuneEngine, tuneEngine } from "./engine-tuning.js";
import { ProgressBar } from "./progress.js";

/** For a command that goes on to check files. It must clear the bar before it prints. */
export async function openWorkspace(
  options: CheckOptions,
  quiet = false,
): Promise<{ workspace: Workspace; progress: ProgressBar }> {
  const progress = new ProgressBar(process.stderr);
  const workspace = await Workspace.open({
    ...options,
    onProgress: (state) => {
      retuneEngine(state);
      if (!quiet) progress.update(state);
    },
  });
  tuneEngine();
  return { workspace, progress };
}
