import type { Progress } from "../project/options.js";

/** A smaller job is over before tuning pays, and changed flags make Node's own modules load slower. */
const MIN_FILES = 200;

const FLAGS = [
  // The code is a great many small functions. Inlining them takes the optimiser more time
  // than it saves, on cores that the workers need.
  "--no-turbo-inlining",
  // A syntax tree lives just long enough to be taken for permanent, and then fills the old heap.
  "--no-allocation-site-pretenuring",
  // Waiting longer to optimise spares the lukewarm functions, and many a second compilation.
  "--interrupt-budget=800000",
];

let tuned = false;

/** The flags are the whole process's, so only the command line sets them, and never the API. */
export function tuneEngineFor({ total }: Progress): void {
  if (tuned || total < MIN_FILES) return;
  tuned = true;
  void import("node:v8").then((v8) => FLAGS.forEach((flag) => v8.setFlagsFromString(flag)));
}
