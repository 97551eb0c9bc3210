import type { Language, Lowerer } from "../../languages/language.js";
import type { SavedEra } from "../cache/file-store.js";
import { Dependencies, digest, uniqueId, type Disk } from "../files/disk.js";
import type { FileRecord } from "../lowering/lower-file.js";
import type { PlainView } from "../lowering/messages.js";

/**
 * A language's lowerer, and the state of all that it reads around a file.
 *
 * Asking whether every file's `inputs` still hold means reading the whole project. So a record
 * carries the era in which they last held, and an era lasts while the same files are listed,
 * nothing else that was read changes, and each edited file's own inputs hold.
 */
export class Surroundings {
  era: string;
  /** What lowering has read in this era. */
  dependencies: Dependencies;
  lowerer: Lowerer | undefined;
  private opening: Promise<Lowerer> | undefined;
  private filesDigest: string;

  constructor(
    private readonly language: Language,
    public view: PlainView,
    private readonly disk: Disk,
    saved: SavedEra | undefined,
  ) {
    this.filesDigest = digest(view.files.join("\0"));
    const resumed = saved?.files === this.filesDigest ? saved : undefined;
    this.era = resumed?.id ?? uniqueId();
    this.dependencies = new Dependencies(disk, resumed?.dependencies);
  }

  /** Takes in what has changed on disk, and says whether that was only edits of listed files. */
  refresh(view: PlainView): boolean {
    const filesDigest =
      view.files === this.view.files ? this.filesDigest : digest(view.files.join("\0"));
    const sameFiles = filesDigest === this.filesDigest;
    this.view = view;
    this.filesDigest = filesDigest;
    const changes = this.dependencies.changes();
    for (const { path } of changes) this.dependencies.add(path);
    if (sameFiles && changes.length === 0) return true;
    if (sameFiles && this.lowerer?.forget && changes.every(({ edit }) => edit))
      for (const { path } of changes) this.lowerer.forget(path);
    else this.opening = this.lowerer = undefined;
    const listed = new Set(view.files);
    return sameFiles && changes.every(({ path }) => listed.has(path));
  }

  startEra(): void {
    this.era = uniqueId();
    // An open lowerer would not read again what it remembers.
    if (!this.opening) this.dependencies = new Dependencies(this.disk);
  }

  async open(): Promise<Lowerer> {
    const read = (path: string): string | undefined => this.dependencies.read(path);
    this.opening ??= this.language.openLowerer({ ...this.view, read });
    return (this.lowerer = await this.opening);
  }

  /** Asks the lowerer, which must be open. */
  inputsHold({ state, inputs = {} }: FileRecord): boolean {
    const { lowerer } = this;
    if (!lowerer?.answer) return true;
    // A refused file does not say what it depended on.
    if (state === "refused") return false;
    for (const question in inputs) if (lowerer.answer(question) !== inputs[question]) return false;
    return true;
  }

  toSaved(): SavedEra {
    const listed = new Set(this.view.files);
    const dependencies = [...this.dependencies.stamps].filter(([path]) => !listed.has(path));
    return { id: this.era, files: this.filesDigest, dependencies };
  }
}
