import { setFlagsFromString } from "node:v8";
import type { Progress } from "../project/options.js";

/** A smaller job is over before the optimiser pays. */
const MIN_FILES = 200;

/** V8 complains of a flag that it does not know, so each group names the last Node that has it. */
interface Tuning {
  lastNode: number;
  flags: string[];
}

const CHEAPER_OPTIMISER: Tuning = {
  lastNode: 24,
  flags: [
    // The code is a great many small functions. Inlining them, or copying their loops, takes the
    // optimiser more time than it saves, on cores that the workers need.
    "--no-turbo-inlining",
    "--no-turbo-inline-array-builtins",
    "--no-turbo-loop-peeling",
    // A syntax tree lives just long enough to be taken for permanent, and then fills the old heap.
    "--no-allocation-site-pretenuring",
  ],
};

/**
 * Waiting longer spares the lukewarm functions, and many a second compilation. It is one long wait
 * and not several, since V8 starts counting them again whenever it meets a new shape.
 */
const OPTIMISE_LATE: Tuning = {
  lastNode: 20,
  flags: [
    "--interrupt-budget=600000",
    "--ticks-before-optimization=1",
    "--bytecode-size-allowance-per-tick=600",
  ],
};

/** Node cannot exit while it optimises a grammar, which takes longer than checking a few files. */
const PARSE_FEW: Tuning = { lastNode: 24, flags: ["--wasm-tiering-budget=2000000000"] };
const PARSE_MANY: Tuning = { lastNode: 24, flags: ["--wasm-tiering-budget=100000000"] };

/** With no file left to lower, the optimiser has a core to itself. */
const OPTIMISE_SOON: Tuning = { lastNode: 20, flags: ["--interrupt-budget=150000"] };

const applied = new Set<Tuning>();
let isLowering = false;

/**
 * The flags are the whole process's, so only the command line sets them, and never the API. Node's
 * own modules load slower afterwards, so this comes as late as it can: just before the work.
 */
export function tuneEngine(): void {
  apply(CHEAPER_OPTIMISER);
  apply(OPTIMISE_LATE);
  apply(PARSE_FEW);
}

export function retuneEngine({ stage, done, total }: Progress): void {
  if (stage === "reading") isLowering = done < total;
  if (total >= MIN_FILES) apply(isLowering ? PARSE_MANY : OPTIMISE_SOON);
}

function apply(tuning: Tuning): void {
  if (applied.has(tuning)) return;
  applied.add(tuning);
  if (Number.parseInt(process.versions.node) <= tuning.lastNode)
    for (const flag of tuning.flags) setFlagsFromString(flag);
}
