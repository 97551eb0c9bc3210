import { setImmediate, setTimeout } from "node:timers/promises";
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import { packagePath } from "../../libraries/package-files.js";
import { describeError } from "../user-error.js";
import { refused, type EncodedFile, type Job } from "./lower-file.js";
import { takeJob, type Assignment, type Delivery, type SharedBatch } from "./messages.js";

/** A thread takes as long to start and warm up as this much source takes to lower. */
const BYTES_PER_THREAD = 400_000;
/** How long the main thread works before it lets signals and messages in. */
const TURN_MS = 30;

/** Room for the syntax tree of a large file to die young, instead of being copied and promoted. */
const YOUNG_HEAP_MIB = 192;

/** The files of one language that are to be lowered, and where the results go. */
export interface Batch extends Omit<SharedBatch, "next"> {
  bytes: number;
  lowerHere(job: Job): Promise<EncodedFile>;
  accept(file: EncodedFile, reads: string[]): void;
}

export interface QueueOptions {
  threads: number;
  unsaved: Map<string, string>;
  onProgress?: (done: number, total: number) => void;
}

interface Entry {
  batch: Batch;
  shared: SharedBatch;
  finished: Set<number>;
}

/**
 * Lowers batches on several threads, of which the main thread is one. Workers take jobs without
 * asking it, so they go on with later batches while it analyses an earlier one.
 */
export class LoweringQueue {
  /** By language. */
  private readonly entries = new Map<string, Entry>();
  private readonly workers: { worker: Worker; port: MessagePort }[] = [];
  private readonly total: number;
  private done = 0;

  /** The main thread will want the groups one after another. */
  constructor(
    groups: Batch[][],
    private readonly options: QueueOptions,
  ) {
    const batches = groups.flat();
    for (const batch of batches) {
      const { language, view, jobs } = batch;
      const shared = { language, view, jobs, next: sharedNumbers(0) };
      if (jobs.length > 0) this.entries.set(language, { batch, shared, finished: new Set() });
    }
    this.total = batches.reduce((sum, batch) => sum + batch.jobs.length, 0);
    if (this.total > 0) options.onProgress?.(0, this.total);
    const bytes = batches.reduce((sum, batch) => sum + batch.bytes, 0);
    const threads = Math.floor(Math.min(options.threads, this.total, bytes / BYTES_PER_THREAD));
    for (let count = 1; count < threads; count++) {
      // Each thread that meets a language has to warm up on it, so two threads start apart.
      const order = count === 1 ? [...groups.slice(1), ...groups.slice(0, 1)] : groups;
      this.startWorker(
        order.flat().flatMap(({ language }) => this.entries.get(language)?.shared ?? []),
      );
    }
  }

  /** Resolves when all of this batch has been accepted. */
  async finish({ language, jobs }: Batch): Promise<void> {
    const entry = this.entries.get(language);
    while (entry && entry.finished.size < jobs.length) {
      const busy = await this.workForOneTurn(entry);
      await (busy ? setImmediate() : setTimeout(2));
      this.receive();
      this.options.onProgress?.(this.done, this.total);
    }
  }

  close(): void {
    for (const { worker, port } of this.workers.splice(0)) {
      port.close();
      void worker.terminate();
    }
  }

  /** Gives whether there is more for this thread to do, or nothing to wait for. */
  private async workForOneTurn({ batch, shared, finished }: Entry): Promise<boolean> {
    const end = performance.now() + TURN_MS;
    for (let taken; (taken = takeJob(shared));) {
      const file = await batch.lowerHere(taken.job);
      this.accept({ language: batch.language, index: taken.index, file, reads: [] });
      if (performance.now() > end) return true;
    }
    return finished.size === batch.jobs.length;
  }

  private receive(): void {
    for (const { port } of this.workers)
      for (let got; (got = receiveMessageOnPort(port));) this.accept(got.message);
  }

  private accept({ language, index, file, reads }: Delivery): void {
    const entry = this.entries.get(language);
    if (!entry || entry.finished.has(index)) return;
    entry.finished.add(index);
    entry.batch.accept(file, reads);
    this.done++;
  }

  private startWorker(batches: SharedBatch[]): void {
    const { port1, port2 } = new MessageChannel();
    const current = sharedNumbers(-1, -1);
    const assignment: Assignment = { batches, unsaved: this.options.unsaved, current, port: port2 };
    const worker = new Worker(packagePath("dist/worker.js"), {
      workerData: assignment,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MIB },
    });
    // A worker that dies, as when it runs out of memory, costs only the file that it was on.
    worker.on("error", (error) => {
      const [position = -1, index = -1] = current;
      const job = batches[position]?.jobs[index];
      this.receive();
      if (!job) return;
      const file = refused(job, "", describeError(error));
      this.accept({ language: job.language, index, file, reads: [] });
    });
    this.workers.push({ worker, port: port1 });
  }
}

function sharedNumbers(...values: number[]): Int32Array {
  const numbers = new Int32Array(
    new SharedArrayBuffer(values.length * Int32Array.BYTES_PER_ELEMENT),
  );
  numbers.set(values);
  return numbers;
}
