import { workerData } from "node:worker_threads";
import { languageNamed } from "../languages/index.js";
import type { Lowerer } from "../languages/language.js";
import { Disk } from "./files/disk.js";
import { lowerFile } from "./lowering/lower-file.js";
import type { Assignment, Delivery } from "./lowering/messages.js";

const { jobs, views, unsaved, next, current, port }: Assignment = workerData;
const disk = new Disk(unsaved);
const lowerers = new Map<string, Lowerer>();
const reads: string[] = [];

function read(path: string): string | undefined {
  reads.push(path);
  return disk.read(path);
}

for (;;) {
  const index = Atomics.add(next, 0, 1);
  Atomics.store(current, 0, index);
  const job = jobs[index];
  const view = job && views.get(job.language);
  if (!job || !view) break;
  const language = languageNamed(job.language);
  const lowerer = lowerers.get(job.language) ?? (await language.openLowerer({ ...view, read }));
  lowerers.set(job.language, lowerer);
  const file = lowerFile(job, language, lowerer, disk);
  const delivery: Delivery = { index, file, reads: reads.splice(0) };
  port.postMessage(delivery, [file.data.buffer]);
}
