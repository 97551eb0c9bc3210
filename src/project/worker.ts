import { workerData } from "node:worker_threads";
import { languageNamed } from "../languages/index.js";
import type { Lowerer } from "../languages/language.js";
import { Disk } from "./files/disk.js";
import { lowerFile } from "./lowering/lower-file.js";
import { takeJob, type Assignment, type Delivery } from "./lowering/messages.js";

async function work({ batches, unsaved, current, port }: Assignment): Promise<void> {
  const disk = new Disk(unsaved);
  const reads: string[] = [];
  const read = (path: string): string | undefined => {
    reads.push(path);
    return disk.read(path);
  };
  for (const [position, batch] of batches.entries()) {
    const language = languageNamed(batch.language);
    let lowerer: Lowerer | undefined;
    for (let taken; (taken = takeJob(batch));) {
      const { job, index } = taken;
      current.set([position, index]);
      lowerer ??= await language.openLowerer({ ...batch.view, read });
      const file = lowerFile(job, language, lowerer, disk);
      const delivery: Delivery = { language: language.name, index, file, reads: reads.splice(0) };
      port.postMessage(delivery, [file.data.buffer]);
    }
  }
}

void work(workerData);
