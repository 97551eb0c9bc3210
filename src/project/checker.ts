import { availableParallelism } from "node:os";
import type { Program, Space as LoadedSpace } from "../analysis/program.js";
import { languageOf } from "../languages/index.js";
import type { Unit } from "../model/files.js";
import type { Problem } from "../model/findings.js";
import { analyse, problemsOf, programOf, unitsOf, type Task } from "./analyse.js";
import type { CacheFolder } from "./cache/folder.js";
import { SavedOutcome, type Outcome } from "./cache/results.js";
import type { Disk } from "./files/disk.js";
import { LoweringQueue, type Batch } from "./lowering/queue.js";
import type { CheckOptions } from "./options.js";
import type { Project } from "./project.js";
import { Space } from "./spaces/space.js";

const MAX_DEFAULT_THREADS = 8;
/** Fewer files than this are checked again in less time than it takes to keep their outcome. */
const MIN_FILES_TO_SAVE = 10;

export interface Loaded {
  program: Program;
  /** The files to report on. */
  units: Unit[];
  /** Their paths are absolute. */
  problems: Problem[];
}

interface SavedTask extends Task {
  saved?: SavedOutcome;
}

/** Brings symbol spaces up to date and checks them, one after another. */
export class Checker {
  private readonly spaces = new Map<string, Space>();

  constructor(
    private readonly options: CheckOptions,
    private readonly disk: Disk,
    private readonly cache: CacheFolder | undefined,
  ) {}

  async check(project: Project, paths: string[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    const tasks = this.tasksOf(project, paths).filter((task) => {
      const outcome = (task.saved = this.savedOutcomeOf(project, task))?.load(this.disk);
      if (outcome) outcomes.push(outcome);
      return !outcome;
    });
    const total = tasks.reduce((sum, task) => sum + task.paths.length, 0);
    let done = 0;
    const onFile = (): void =>
      this.options.onProgress?.({ stage: "checking", done: Math.min(++done, total), total });
    await this.forEachLoaded(project, tasks, async (task, loaded) => {
      outcomes.push(await this.checkSpace(project, { ...task, onFile }, loaded));
    });
    return outcomes;
  }

  async load(project: Project, paths: string[]): Promise<Loaded> {
    const tasks = this.tasksOf(project, paths);
    const spaces: LoadedSpace[] = [];
    await this.forEachLoaded(project, tasks, async (task) => {
      // The caller's analysis cannot be redone, so damage must surface now.
      spaces.push(await this.reloadVerified(project, task));
      task.space.save();
    });
    return {
      program: await programOf(project, spaces),
      units: tasks.flatMap(unitsOf),
      problems: tasks.flatMap(problemsOf),
    };
  }

  private tasksOf(project: Project, paths: string[]): SavedTask[] {
    const tasks = new Map<string, Task>();
    for (const path of paths) {
      const name = languageOf(path)?.space;
      if (!name) continue;
      const space = this.spaces.get(name) ?? new Space(name, project, this.disk, this.cache);
      this.spaces.set(name, space);
      const task = tasks.get(name) ?? { space, paths: [] };
      tasks.set(name, task);
      task.paths.push(path);
    }
    return [...tasks.values()];
  }

  private savedOutcomeOf(project: Project, { space, paths }: Task): SavedOutcome | undefined {
    if (!this.cache || paths.length < MIN_FILES_TO_SAVE) return undefined;
    const question = [project.inputsKey, paths[0], paths.at(-1)];
    return new SavedOutcome(this.cache, question, [paths, project.fingerprintOf(space.name)]);
  }

  private async forEachLoaded(
    project: Project,
    tasks: SavedTask[],
    use: (task: SavedTask, loaded: LoadedSpace) => Promise<void>,
  ): Promise<void> {
    const plans = [];
    for (const task of tasks) {
      const batches = await task.space.plan(project, task.paths);
      plans.push({ task, batches, bytes: batches.reduce((sum, batch) => sum + batch.bytes, 0) });
    }
    // Only the last space is analysed with no lowering beside it, so it should be the smallest.
    plans.sort((first, second) => second.bytes - first.bytes);
    const queue = this.queueOf(
      plans.map(({ batches }) => batches),
      true,
    );
    try {
      for (const { task, batches } of plans) {
        for (const batch of batches) await queue.finish(batch);
        await use(task, await task.space.load((batch) => this.lower(batch)));
      }
    } finally {
      queue.close();
    }
  }

  private async checkSpace(
    project: Project,
    task: SavedTask,
    loaded: LoadedSpace,
  ): Promise<Outcome> {
    const { space, saved } = task;
    let outcome = await analyse(project, task, loaded);
    if (space.damaged)
      outcome = await analyse(project, task, await this.reloadVerified(project, task));
    // Text that is still being typed is not worth keeping.
    if (!task.paths.some((path) => this.disk.unsaved.has(path))) space.save();
    const dependencies = [project.dependencies, ...space.dependencies];
    saved?.save(outcome, new Map(dependencies.flatMap(({ stamps }) => [...stamps])));
    return outcome;
  }

  private async reloadVerified(project: Project, { space, paths }: Task): Promise<LoadedSpace> {
    space.verify();
    for (const batch of await space.plan(project, paths)) await this.lower(batch);
    return space.load((batch) => this.lower(batch));
  }

  private async lower(batch: Batch): Promise<void> {
    const queue = this.queueOf([[batch]], false);
    await queue.finish(batch).finally(() => queue.close());
  }

  private queueOf(groups: Batch[][], showsProgress: boolean): LoweringQueue {
    const { jobs, onProgress } = this.options;
    return new LoweringQueue(groups, {
      threads: jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS),
      unsaved: this.disk.unsaved,
      onProgress: (done, total) => showsProgress && onProgress?.({ stage: "reading", done, total }),
    });
  }
}
