import { existsSync } from "node:fs";
import type { Language, Lowerer } from "../../languages/language.js";
import type { Unit } from "../../model/files.js";
import { FileStore, type StoredFile } from "../cache/file-store.js";
import type { CacheFolder } from "../cache/folder.js";
import { Dependencies, digest, type Disk } from "../files/disk.js";
import type { Origin } from "../files/listing.js";
import { lowerFile, type Job } from "../lowering/lower-file.js";
import type { PlainView } from "../lowering/messages.js";
import type { Batch } from "../lowering/queue.js";
import { SourceUnit, type UnitHost } from "./source-unit.js";

/** As a share of the cost of lowering. */
const COST_OF_SKIMMING = 0.05;

/** Keeps the lowered form of one language's files up to date, lowering as few as it can. */
export class LanguageFiles implements UnitHost {
  readonly name: string;
  /** What lowering has read besides the files themselves. */
  dependencies: Dependencies;
  damaged = false;
  private readonly store: FileStore;
  private readonly units = new Map<string, SourceUnit>();
  /** Files whose `inputs` are known to hold for the open lowerer. */
  private current = new WeakSet<StoredFile>();
  private opening: Promise<Lowerer> | undefined;
  private lowerer: Lowerer | undefined;

  constructor(
    readonly language: Language,
    public view: PlainView,
    private readonly disk: Disk,
    cache: CacheFolder | undefined,
  ) {
    this.name = language.name;
    this.dependencies = new Dependencies(disk);
    this.store = new FileStore(cache, [view.root, this.name, { ...view.inputs, classpath: [] }]);
  }

  /** Starts a round of checking. A lowerer remembers what it read, so it must hear of changes. */
  refresh(view: PlainView): void {
    const changes = this.dependencies.changes();
    const sameFiles = view.files === this.view.files && changes.every(({ edit }) => edit);
    this.view = view;
    if (sameFiles && changes.length === 0) return;
    this.current = new WeakSet();
    if (sameFiles && this.lowerer?.forget) {
      for (const { path } of changes) {
        this.dependencies.add(path);
        this.lowerer.forget(path);
      }
    } else {
      this.opening = this.lowerer = undefined;
      this.dependencies = new Dependencies(this.disk);
    }
  }

  /** Those of the files that need work, the largest first so that threads end together. */
  async batchOf(paths: readonly string[], maySkim: (path: string) => boolean): Promise<Batch> {
    const stale: string[] = [];
    for (const path of paths) {
      const file = this.unchanged(path);
      const isSkimmed = file?.record.state === "skimmed";
      if (file && !this.lowerer && (isSkimmed || hasInputs(file))) await this.open();
      if (!file || (isSkimmed && !maySkim(path)) || !this.inputsHold(file)) stale.push(path);
    }
    const jobs = stale.map((path) => ({ ...this.jobOf(path), skim: maySkim(path) }));
    if (jobs.some((job) => job.skim)) await this.open();
    const sized = jobs
      .map((job) => ({ job, size: this.disk.sizeOf(job.path) }))
      .sort((first, second) => second.size - first.size);
    const costOf = ({ job, size }: (typeof sized)[number]): number =>
      job.skim && this.lowerer?.skim ? size * COST_OF_SKIMMING : size;
    return {
      language: this.name,
      view: this.view,
      jobs: sized.map(({ job }) => job),
      bytes: sized.reduce((sum, entry) => sum + costOf(entry), 0),
      lowerHere: async (job) => lowerFile(job, this.language, await this.open(), this.disk),
      accept: (file, reads) => {
        this.current.add(this.store.add(file));
        for (const path of reads) this.dependencies.add(path);
      },
    };
  }

  /** For a file that a finished batch covered. */
  unitOf(path: string, origin: Origin): SourceUnit | undefined {
    const file = this.store.get(path);
    if (!file) return undefined;
    let unit = this.units.get(path);
    if (unit?.file !== file || unit.origin !== origin)
      this.units.set(path, (unit = new SourceUnit(file, origin, this)));
    return unit;
  }

  /** Gives a function that lowers a library's file when it is asked for. */
  async openLoader(): Promise<(path: string) => Unit | undefined> {
    await this.open();
    return (path) => {
      const file = this.unchanged(path);
      if (!file || !this.inputsHold(file)) {
        if (!existsSync(path)) return undefined;
        this.lowerNow(path);
      }
      const unit = this.unitOf(path, "library");
      return unit?.lowered().record.state === "lowered" ? unit : undefined;
    };
  }

  lowerNow(path: string): StoredFile {
    if (!this.lowerer) throw new Error(`the lowerer of ${this.name} is not open`);
    const file = this.store.add(
      lowerFile(this.jobOf(path), this.language, this.lowerer, this.disk),
    );
    this.current.add(file);
    return file;
  }

  read(path: string): string | undefined {
    return this.disk.read(path);
  }

  reportDamage(): void {
    this.damaged = true;
  }

  /** After this, and the next batch, no damage to the cache can surface. */
  verify(): void {
    this.store.verify();
    this.units.clear();
    this.damaged = false;
  }

  save(): void {
    const listed = new Set(this.view.files);
    this.store.save((path) => listed.has(path) || existsSync(path));
  }

  private async open(): Promise<Lowerer> {
    const { dependencies } = this;
    const read = (path: string): string | undefined => dependencies.read(path);
    this.opening ??= this.language.openLowerer({ ...this.view, read });
    return (this.lowerer = await this.opening);
  }

  private jobOf(path: string): Job {
    return { language: this.name, path, stamp: this.disk.stampOf(path) };
  }

  /** The stored file, if it was made from the text that the file has now. */
  private unchanged(path: string): StoredFile | undefined {
    const file = this.store.get(path);
    const stamp = this.disk.stampOf(path);
    if (!file || file.record.stamp === stamp) return file;
    const text = this.disk.read(path);
    if (text === undefined || digest(text) !== file.record.digest) return undefined;
    this.store.restamp(file, stamp);
    return file;
  }

  private inputsHold(file: StoredFile): boolean {
    const { lowerer } = this;
    if (!hasInputs(file) || !lowerer?.answer || this.current.has(file)) return true;
    // A refused file does not say what it depended on.
    if (file.record.state === "refused") return false;
    for (const [question, answer] of Object.entries(file.record.inputs ?? {}))
      if (lowerer.answer(question) !== answer) return false;
    this.current.add(file);
    return true;
  }
}

function hasInputs({ record }: StoredFile): boolean {
  return record.state === "refused" || record.inputs !== undefined;
}
