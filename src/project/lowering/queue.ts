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
import type { Assignment, Delivery, PlainView } from "./messages.js";

/** A thread takes as long to start and warm up as this much source takes to lower. */
const BYTES_PER_THREAD = 400_000;
/** How long the main thread works before it lets signals and messages in. */
const TURN_MS = 30;

/** The files of one language that are to be lowered, and where the results go. */
export interface Batch {
  language: string;
  view: PlainView;
  jobs: Job[];
  bytes: number;
  lowerHere(job: Job): Promise<EncodedFile>;
  accept(file: EncodedFile, reads: string[]): void;
}

export interface QueueOptions {
  threads: number;
  unsaved: Map<string, string>;
  onProgress?: (done: number, total: number) => void;
}

/**
 * Lowers batches in order. The main thread is one of the threads, and workers take jobs without
 * asking it, so they go on with later batches while it analyses an earlier one.
 */
export class LoweringQueue {
  private readonly tasks: { job: Job; batch: Batch }[];
  private readonly remaining: Map<Batch, number>;
  private readonly finished = new Set<number>();
  private readonly next = sharedNumber(0);
  private readonly workers: { worker: Worker; port: MessagePort }[] = [];

  constructor(
    batches: Batch[],
    private readonly options: QueueOptions,
  ) {
    this.tasks = batches.flatMap((batch) => batch.jobs.map((job) => ({ job, batch })));
    this.remaining = new Map(batches.map((batch) => [batch, batch.jobs.length]));
    const bytes = batches.reduce((sum, batch) => sum + batch.bytes, 0);
    const threads = Math.min(options.threads, this.tasks.length, bytes / BYTES_PER_THREAD);
    while (this.workers.length + 2 <= threads) this.startWorker(batches);
  }

  /** Resolves when all of this batch has been accepted. */
  async finish(batch: Batch): Promise<void> {
    while (this.remaining.get(batch)) {
      const busy = await this.workForOneTurn(batch);
      await (busy ? setImmediate() : setTimeout(2));
      this.receive();
      this.options.onProgress?.(this.finished.size, this.tasks.length);
    }
  }

  close(): void {
    for (const { worker, port } of this.workers.splice(0)) {
      port.close();
      void worker.terminate();
    }
  }

  private async workForOneTurn(wanted: Batch): Promise<boolean> {
    const end = performance.now() + TURN_MS;
    // A job of a later batch would make this thread load a grammar that it may never need.
    while (this.tasks[Atomics.load(this.next, 0)]?.batch === wanted) {
      const index = Atomics.add(this.next, 0, 1);
      const task = this.tasks[index];
      if (task) this.accept({ index, file: await task.batch.lowerHere(task.job), reads: [] });
      if (performance.now() > end) return true;
    }
    return false;
  }

  private receive(): void {
    for (const { port } of this.workers)
      for (let got; (got = receiveMessageOnPort(port));) this.accept(got.message);
  }

  private accept({ index, file, reads }: Delivery): void {
    const batch = this.tasks[index]?.batch;
    if (!batch || this.finished.has(index)) return;
    this.finished.add(index);
    this.remaining.set(batch, (this.remaining.get(batch) ?? 0) - 1);
    batch.accept(file, reads);
  }

  private startWorker(batches: Batch[]): void {
    const { port1, port2 } = new MessageChannel();
    const assignment: Assignment = {
      jobs: this.tasks.map(({ job }) => job),
      views: new Map(batches.map(({ language, view }) => [language, view])),
      unsaved: this.options.unsaved,
      next: this.next,
      current: sharedNumber(-1),
      port: port2,
    };
    const worker = new Worker(packagePath("dist/worker.js"), {
      workerData: assignment,
      transferList: [port2],
      execArgv: [],
    });
    worker.on("error", (error) => this.giveUpOn(Atomics.load(assignment.current, 0), error));
    this.workers.push({ worker, port: port1 });
  }

  /** A worker that dies, as when it runs out of memory, costs only the file that it was on. */
  private giveUpOn(index: number, error: unknown): void {
    this.receive();
    const job = this.tasks[index]?.job;
    if (job) this.accept({ index, file: refused(job, "", describeError(error)), reads: [] });
  }
}

function sharedNumber(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(value);
}
