import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { groupBy } from "../../../model/lists.js";
import type { ProjectView } from "../../language.js";

export interface IncludeName {
  name: string;
  quoted: boolean;
}

export function parseIncludeName(operand: string): IncludeName | undefined {
  const [, quoted, angled] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(operand) ?? [];
  const name = (quoted ?? angled)?.replaceAll("\\", "/");
  return name === undefined ? undefined : { name, quoted: quoted !== undefined };
}

/** Finds the file that an `#include` means. */
export class IncludeSearch {
  private byFileName: Map<string, string[]> | undefined;

  constructor(
    private readonly project: ProjectView,
    private readonly exists: (path: string) => boolean,
    private readonly isSystemHeader: (name: string) => boolean,
  ) {}

  /** Beside the file, then in the include folders, then anywhere in the project. */
  find(
    { name, quoted }: IncludeName,
    from: string,
    folders: readonly string[],
  ): string | undefined {
    const places = quoted ? [dirname(from), ...folders] : folders;
    const found = places.map((folder) => resolve(folder, name)).find(this.exists);
    // `<time.h>` is not the project's `util/time.h`.
    if (found || (!quoted && this.isSystemHeader(name))) return found;
    return this.bySuffix(name, from) ?? this.above(name, from);
  }

  /** For `#include_next`: in the folders after the one that holds `from`. */
  findNext({ name }: IncludeName, from: string, folders: readonly string[]): string | undefined {
    const paths = folders.map((folder) => resolve(folder, name));
    return paths.slice(paths.indexOf(from) + 1).find(this.exists);
  }

  private bySuffix(name: string, from: string): string | undefined {
    const suffix = sep + join(name.replace(/^(?:\.\.?\/)+/, ""));
    const candidates = this.filesNamed(basename(name)).filter(
      (path) => path.endsWith(suffix) && path !== from,
    );
    const nearness = (path: string): number => sharedFolders(path, from);
    return candidates.sort(
      (a, b) => nearness(b) - nearness(a) || a.length - b.length || (a < b ? -1 : 1),
    )[0];
  }

  /** The project's list lacks files such as `table.inc`, which are named from some folder above. */
  private above(name: string, from: string): string | undefined {
    if (extname(name) === "") return undefined;
    const { root } = this.project;
    for (let folder = dirname(from); folder.startsWith(root); folder = dirname(folder)) {
      const path = resolve(folder, name);
      if (path !== from && this.exists(path)) return path;
      if (folder === root) break;
    }
    return undefined;
  }

  private filesNamed(fileName: string): string[] {
    if (!this.byFileName) {
      this.byFileName = groupBy(this.project.files, (path) => basename(path));
    }
    return this.byFileName.get(fileName) ?? [];
  }
}

function sharedFolders(first: string, second: string): number {
  let count = 0;
  for (let index = 0; index < first.length && first[index] === second[index]; index++)
    if (first[index] === sep) count++;
  return count;
}
