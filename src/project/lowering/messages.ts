import type { MessagePort } from "node:worker_threads";
import type { ProjectView } from "../../languages/language.js";
import type { EncodedFile, Job } from "./lower-file.js";

export type PlainView = Omit<ProjectView, "read">;

/** All that a worker is ever told. It takes jobs from the shared queue until none is left. */
export interface Assignment {
  jobs: Job[];
  /** By language. */
  views: Map<string, PlainView>;
  unsaved: Map<string, string>;
  /** Shared by all threads: the index of the first job that none has taken. */
  next: Int32Array;
  /** Shared with the main thread: the index of the job that this worker took last. */
  current: Int32Array;
  port: MessagePort;
}

export interface Delivery {
  index: number;
  file: EncodedFile;
  /** The other files that lowering read since the delivery before. */
  reads: string[];
}
