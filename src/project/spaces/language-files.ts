import { existsSync } from "node:fs";
import type { Language } from "../../languages/language.js";
import type { Unit } from "../../model/files.js";
import { FileStore, type StoredFile } from "../cache/file-store.js";
import type { CacheFolder } from "../cache/folder.js";
import { digest, type Dependencies, type Disk } from "../files/disk.js";
import type { Origin } from "../files/listing.js";
import { lowerFile, type EncodedFile, type Job } from "../lowering/lower-file.js";
import type { PlainView } from "../lowering/messages.js";
import type { Batch } from "../lowering/queue.js";
import { SourceUnit, type UnitHost } from "./source-unit.js";
import { Surroundings } from "./surroundings.js";

/** As a share of the cost of lowering. */
const COST_OF_SKIMMING = 0.15;

/** Keeps the lowered form of one language's files up to date, lowering as few as it can. */
export class LanguageFiles implements UnitHost {
  readonly name: string;
  damaged = false;
  private readonly store: FileStore;
  private readonly surroundings: Surroundings;
  private readonly units = new Map<string, SourceUnit>();

  constructor(
    readonly language: Language,
    view: PlainView,
    private readonly disk: Disk,
    cache: CacheFolder | undefined,
  ) {
    this.name = language.name;
    this.store = new FileStore(cache, [view.root, this.name, { ...view.inputs, classpath: [] }]);
    this.surroundings = new Surroundings(language, view, disk, this.store.era);
  }

  get view(): PlainView {
    return this.surroundings.view;
  }

  /** What lowering has read besides the files themselves. */
  get dependencies(): Dependencies {
    return this.surroundings.dependencies;
  }

  /** Starts a round of checking. */
  async refresh(view: PlainView): Promise<void> {
    const onlyEdits = this.surroundings.refresh(view);
    if (!onlyEdits || !(await this.editsStayLocal())) this.surroundings.startEra();
  }

  /** Those of the files that need work, the largest first so that threads end together. */
  async batchOf(paths: readonly string[], maySkim: (path: string) => boolean): Promise<Batch> {
    const { surroundings } = this;
    const stale: { job: Job; cost: number }[] = [];
    for (const path of paths) {
      const file = this.unchanged(path);
      const skim = maySkim(path);
      const isSkimmed = file?.record.state === "skimmed";
      // The analysis cannot wait for a grammar to load when it comes to need a skimmed file.
      if (!surroundings.lowerer && (file ? isSkimmed || this.isInDoubt(file) : skim))
        await surroundings.open();
      if (file && (skim || !isSkimmed) && this.inputsHold(file)) continue;
      const share = skim && surroundings.lowerer?.skim ? COST_OF_SKIMMING : 1;
      stale.push({ job: { ...this.jobOf(path), skim }, cost: this.disk.sizeOf(path) * share });
    }
    if (stale.some(({ job }) => job.skim)) await surroundings.open();
    return {
      language: this.name,
      view: this.view,
      jobs: stale.sort((first, second) => second.cost - first.cost).map(({ job }) => job),
      bytes: stale.reduce((sum, { cost }) => sum + cost, 0),
      lowerHere: async (job) => lowerFile(job, this.language, await surroundings.open(), this.disk),
      accept: (file, reads) => {
        this.add(file);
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
    await this.surroundings.open();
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
    const { lowerer } = this.surroundings;
    if (!lowerer) throw new Error(`the lowerer of ${this.name} is not open`);
    return this.add(lowerFile(this.jobOf(path), this.language, lowerer, this.disk));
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
    if (!this.store.changed) return;
    const listed = new Set(this.view.files);
    this.store.save(this.surroundings.toSaved(), (path) => listed.has(path) || existsSync(path));
  }

  private add(file: EncodedFile): StoredFile {
    if (file.record.inputs || file.record.state === "refused")
      file.record.era = this.surroundings.era;
    return this.store.add(file);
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
    this.store.amend(file, { stamp });
    return file;
  }

  private async editsStayLocal(): Promise<boolean> {
    for (const path of this.view.files) {
      const record = this.store.get(path)?.record;
      if (record?.era !== this.surroundings.era) return false;
      if (this.unchanged(path)) continue;
      await this.surroundings.open();
      if (!this.surroundings.inputsHold(record)) return false;
    }
    return true;
  }

  private isInDoubt({ record }: StoredFile): boolean {
    return record.era !== undefined && record.era !== this.surroundings.era;
  }

  private inputsHold(file: StoredFile): boolean {
    if (!this.isInDoubt(file)) return true;
    if (!this.surroundings.inputsHold(file.record)) return false;
    if (file.record.inputs) this.store.amend(file, { era: this.surroundings.era });
    return true;
  }
}
