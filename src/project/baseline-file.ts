// A baseline on disk: JSON with one entry a line, so that a change to it reads well in a diff.
import { Refusal } from "../languages/shared/refusal.js";
import { replaceFile } from "./replace-file.js";
import { decodeSource, readBytes } from "./source-text.js";
import { describeError, UserError } from "./user-error.js";
import { isRecord } from "./is-record.js";

const VERSION = 1;
const MAX_BASELINE_BYTES = 256 * 1024 * 1024;

export interface BaselineEntry {
  path: string;
  rule: string;
  /** The function that it lay in, if any. It only tells calls apart that are otherwise alike. */
  within?: string;
  /** See `codeReader`. */
  code: string;
  /** How many findings are alike in all of these. */
  count: number;
}

export function readBaselineFile(file: string): BaselineEntry[] {
  const damaged = (why: string): UserError =>
    new UserError(`the baseline ${file} is damaged: ${why}; --write-baseline makes a new one`);
  let stored: unknown;
  try {
    stored = JSON.parse(decodeSource(readBytes(file, MAX_BASELINE_BYTES)).text);
  } catch (error) {
    if (error instanceof Refusal) throw new UserError(`the baseline ${file} is ${error.message}`);
    throw damaged(`it is not JSON (${describeError(error).replace(/\s+/g, " ")})`);
  }
  if (!isRecord(stored) || typeof stored.version !== "number") throw damaged("it has no version");
  if (stored.version !== VERSION) {
    throw new UserError(
      `the baseline ${file} has version ${stored.version}, and this mustuse reads version ${VERSION}`,
    );
  }
  if (!Array.isArray(stored.entries)) throw damaged("it has no list of entries");
  return stored.entries.map((entry: unknown, index) => {
    if (isEntry(entry)) return entry;
    throw damaged(`entry ${index + 1} needs a path, a rule, code and a count`);
  });
}

// Checked by hand: a hook reads the baseline on every commit, and a schema library loads slowly.
function isEntry(value: unknown): value is BaselineEntry {
  if (!isRecord(value)) return false;
  const { path, rule, within = "", code, count } = value;
  const hasCount = typeof count === "number" && Number.isInteger(count) && count > 0;
  return hasCount && [path, rule, within, code].every((text) => typeof text === "string");
}

export function writeBaselineFile(file: string, entries: BaselineEntry[]): void {
  const rows = entries.map(
    ({ path, rule, within, code, count }) =>
      `    ${JSON.stringify({ path, rule, within, code, count })}`,
  );
  const list = rows.length === 0 ? "[]" : `[\n${rows.join(",\n")}\n  ]`;
  try {
    replaceFile(file, Buffer.from(`{\n  "version": ${VERSION},\n  "entries": ${list}\n}\n`));
  } catch (error) {
    throw new UserError(`cannot write the baseline ${file}: ${describeError(error)}`);
  }
}
