import type { Language, Lowerer } from "../../languages/language.js";
import { Refusal } from "../../languages/shared/refusal.js";
import type { FileProblem, LoweredFile } from "../../model/files.js";
import { Lines } from "../../model/lines.js";
import { outlineOf, type Outline } from "../../model/outline.js";
import { encode } from "../cache/codec.js";
import { digest, type Disk } from "../files/disk.js";
import { describeError } from "../user-error.js";

/** What is known of one source file without decoding it. It is held for every file. */
export interface FileRecord {
  path: string;
  /** Taken before the text was read. */
  stamp: string;
  /** Of the text. Empty if there was none. */
  digest: string;
  /** A `foreign` file has the language's extension and other contents. */
  state: "lowered" | "refused" | "foreign";
  outline: Outline;
  includes?: string[];
  problems?: { line?: number; message: string }[];
  /** Where the bodies start in the file's data, after the declarations. */
  bodiesAt: number;
  /** Where its `inputs` start, after the bodies, if it has any. */
  inputsAt?: number;
}

/** Both parts cross between threads and go into the cache as they are. */
export interface EncodedFile {
  record: FileRecord;
  data: Uint8Array<ArrayBuffer>;
}

export interface Job {
  language: string;
  path: string;
  stamp: string;
}

/** Never throws: whatever goes wrong becomes the file's problem. */
export function lowerFile(job: Job, language: Language, lowerer: Lowerer, disk: Disk): EncodedFile {
  let textDigest = "";
  try {
    const text = disk.source(job.path);
    textDigest = digest(text);
    if (language.accepts?.(job.path, text) === false) return withoutContent(job, textDigest);
    return encodeFile(job, textDigest, lowerer.lower(job.path, text), text);
  } catch (error) {
    return withoutContent(job, textDigest, reasonFor(error));
  }
}

/** With a reason, the file is refused; without, it is foreign. */
export function withoutContent(job: Job, textDigest: string, reason?: string): EncodedFile {
  const record: FileRecord = {
    path: job.path,
    stamp: job.stamp,
    digest: textDigest,
    state: reason ? "refused" : "foreign",
    outline: { declares: [], extends: [], defines: [] },
    problems: reason ? [{ message: `not checked: ${reason}` }] : undefined,
    bodiesAt: 0,
  };
  return { record, data: new Uint8Array() };
}

function reasonFor(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof RangeError && error.message.includes("stack")) return "nested too deeply";
  return `an internal error (${describeError(error)}); please report it`;
}

function encodeFile(job: Job, textDigest: string, file: LoweredFile, text: string): EncodedFile {
  const declarations = encode(file.declarations);
  const bodies = encode(file.bodies);
  const inputs = file.inputs ? Buffer.from(JSON.stringify(file.inputs)) : [];
  const record: FileRecord = {
    path: job.path,
    stamp: job.stamp,
    digest: textDigest,
    state: "lowered",
    outline: outlineOf(file.declarations, file.bodies),
    includes: file.declarations.includes,
    problems: file.problems.length > 0 ? withLines(file.problems, text) : undefined,
    bodiesAt: declarations.length,
    inputsAt: file.inputs && declarations.length + bodies.length,
  };
  const data = new Uint8Array(declarations.length + bodies.length + inputs.length);
  data.set(declarations);
  data.set(bodies, record.bodiesAt);
  data.set(inputs, data.length - inputs.length);
  return { record, data };
}

function withLines(problems: FileProblem[], text: string): FileRecord["problems"] {
  const lines = new Lines(text);
  return problems.map(({ offset, message }) =>
    offset === undefined ? { message } : { line: lines.lineAt(offset), message },
  );
}
