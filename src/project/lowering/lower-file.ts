import type { Language, Lowerer, SkimmedFile } from "../../languages/language.js";
import { Refusal } from "../../languages/shared/refusal.js";
import type { FileProblem, LoweredFile } from "../../model/files.js";
import { Lines } from "../../model/lines.js";
import { outlineOf, type Outline } from "../../model/outline.js";
import { mayHoldKind } from "../cache/decode.js";
import { encode } from "../cache/encode.js";
import { Deferred } from "../cache/encoding.js";
import { digest, type Disk } from "../files/disk.js";
import { describeError } from "../user-error.js";

/** What is known of one source file without decoding it. It is held for every file. */
export interface FileRecord {
  path: string;
  /** Taken before the text was read. */
  stamp: string;
  /** Of the text. Empty if there was none. */
  digest: string;
  /**
   * A `skimmed` file has no data yet, and more names in its outline than it should. A `foreign`
   * one has the language's extension and other contents.
   */
  state: "lowered" | "skimmed" | "refused" | "foreign";
  outline: Outline;
  includes?: string[];
  inputs?: Record<string, string>;
  /** When the inputs last held: see `Surroundings`. */
  era?: string;
  problems?: { line?: number; message: string }[];
  /** Where the bodies start in the file's data, after the declarations. */
  bodiesAt: number;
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
  /** Skimming is enough, if the language can. */
  skim?: boolean;
}

/** Never throws: whatever goes wrong becomes the file's problem. */
export function lowerFile(job: Job, language: Language, lowerer: Lowerer, disk: Disk): EncodedFile {
  let textDigest = "";
  try {
    const text = disk.source(job.path);
    textDigest = digest(text);
    if (language.accepts?.(job.path, text) === false)
      return withoutData(job, textDigest, { state: "foreign" });
    const skimmed = job.skim ? skim(job.path, text, lowerer) : undefined;
    if (skimmed) return withoutData(job, textDigest, { state: "skimmed", ...skimmed });
    return encodeFile(job, textDigest, lowerer.lower(job.path, text), text);
  } catch (error) {
    return refused(job, textDigest, reasonFor(error));
  }
}

export function refused(job: Job, textDigest: string, reason: string): EncodedFile {
  const problems = [{ message: `not checked: ${reason}` }];
  return withoutData(job, textDigest, { state: "refused", problems });
}

function skim(path: string, text: string, lowerer: Lowerer): SkimmedFile | undefined {
  try {
    return lowerer.skim?.(path, text);
  } catch {
    // Lowering meets the same fault, and reports it.
    return undefined;
  }
}

function withoutData(
  { path, stamp }: Job,
  textDigest: string,
  rest: Partial<FileRecord> & Pick<FileRecord, "state">,
): EncodedFile {
  const outline = { declares: [], extends: [], defines: [] };
  const record = { path, stamp, digest: textDigest, outline, bodiesAt: 0, ...rest };
  return { record, data: new Uint8Array() };
}

function reasonFor(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof RangeError && error.message.includes("stack")) return "nested too deeply";
  return `an internal error (${describeError(error)}); please report it`;
}

function encodeFile(job: Job, textDigest: string, file: LoweredFile, text: string): EncodedFile {
  const declarations = encode(file.declarations);
  const bodies = encode({
    ...file.bodies,
    bodies: file.bodies.bodies.map((root) => new Deferred(root)),
  });
  // Few files do, and finding them takes a walk over every body.
  const hasLocalTypes = mayHoldKind(bodies, "declaration");
  const record: FileRecord = {
    path: job.path,
    stamp: job.stamp,
    digest: textDigest,
    state: "lowered",
    outline: outlineOf(file.declarations, hasLocalTypes ? file.bodies : undefined),
    includes: file.declarations.includes,
    inputs: file.inputs,
    problems: file.problems.length > 0 ? withLines(file.problems, text) : undefined,
    bodiesAt: declarations.length,
  };
  const data = new Uint8Array(declarations.length + bodies.length);
  data.set(declarations);
  data.set(bodies, record.bodiesAt);
  return { record, data };
}

function withLines(problems: FileProblem[], text: string): FileRecord["problems"] {
  const lines = new Lines(text);
  return problems.map(({ offset, message }) =>
    offset === undefined ? { message } : { line: lines.lineAt(offset), message },
  );
}
