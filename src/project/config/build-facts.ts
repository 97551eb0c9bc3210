import { dirname, join } from "node:path";
import type { BuildFacts, Language } from "../../languages/language.js";

/** What the build files in a folder and those above it say. The nearest that says a thing wins. */
export class BuildFiles {
  private readonly facts = new Map<string, BuildFacts>();

  constructor(
    private readonly read: (path: string) => string | undefined,
    /** No folder above this one is asked. */
    private readonly top: string | undefined,
  ) {}

  factsIn(folder: string, language: Language): BuildFacts {
    const key = `${language.name} ${folder}`;
    let facts = this.facts.get(key);
    if (!facts) {
      const isTop = folder === this.top || dirname(folder) === folder;
      const outer = isTop ? {} : this.factsIn(dirname(folder), language);
      const own = language.readBuildFiles?.((name) => this.read(join(folder, name)));
      facts = { mode: own?.mode ?? outer.mode, version: own?.version ?? outer.version };
      this.facts.set(key, facts);
    }
    return facts;
  }
}
