import type { MessagePort } from "node:worker_threads";
import type { ProjectView } from "../../languages/language.js";
import type { EncodedFile, Job } from "./lower-file.js";

export type PlainView = Omit<ProjectView, "read">;

/** The jobs of one language. Every thread takes them from the same list. */
export interface SharedBatch {
  language: string;
  view: PlainView;
  jobs: Job[];
  /** In shared memory: the index of the first job that no thread has taken. */
  next: Int32Array;
}

/** All that a worker is ever told. It ends when no job is left. */
export interface Assignment {
  /** In the order that this worker should take them. */
  batches: SharedBatch[];
  unsaved: Map<string, string>;
  /** In shared memory: the positions of the batch and the job that the worker is on. */
  current: Int32Array;
  port: MessagePort;
}

export interface Delivery {
  language: string;
  index: number;
  file: EncodedFile;
  /** The other files that lowering read since the delivery before. */
  reads: string[];
}

/** Takes a job that no other thread will. */
export function takeJob({ jobs, next }: SharedBatch): { job: Job; index: number } | undefined {
  const index = Atomics.add(next, 0, 1);
  const job = jobs[index];
  return job && { job, index };
}
