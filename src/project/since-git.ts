import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { describeError, UserError } from "./user-error.js";

const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;

/** A work tree as it was at a revision. Paths are absolute. */
export class Revision {
  private readonly top: string;
  private readonly commit: string;
  private readonly blobs = new Map<string, string>();
  private readonly changed = new Set<string>();

  /** Throws `UserError` outside a work tree, and for an unknown revision. */
  constructor(folder: string, name: string) {
    const up = git(folder, "rev-parse", "--show-cdup");
    if (!up.ok) throw new UserError(`--since needs a git work tree at ${folder}: ${up.complaint}`);
    this.top = resolve(folder, up.output.toString().trim());
    this.commit = this.startingPoint(name);
    for (const row of this.rows("ls-tree", "-r", "-z", this.commit)) {
      const [, blob, path] = /^\d+ blob (\w+)\t(.*)$/s.exec(row) ?? [];
      if (blob && path) this.blobs.set(resolve(this.top, path), blob);
    }
    this.readChanges();
  }

  /** Whether git knows the file to be the same on disk as it was. */
  isUnchanged(path: string): boolean {
    return this.blobs.has(path) && !this.changed.has(path);
  }

  /** Whether the file is the work tree's own: not ignored, outside it or in a submodule. */
  owns(path: string): boolean {
    return this.blobs.has(path) || this.changed.has(path);
  }

  /** What the file held, under its old name if it was renamed. Nothing if it is new. */
  contentOf(path: string): Buffer | undefined {
    const blob = this.blobs.get(path);
    return blob === undefined ? undefined : this.ask("cat-file", "blob", blob);
  }

  /** Where this branch left the revision: what others have added to it since is not our change. */
  private startingPoint(name: string): string {
    const found = git(
      this.top,
      "rev-parse",
      "--verify",
      "-q",
      "--end-of-options",
      `${name}^{commit}`,
    );
    if (!found.ok) {
      throw new UserError(
        `--since: unknown revision '${name}'; a shallow clone must fetch it first`,
      );
    }
    const commit = found.output.toString().trim();
    const base = git(this.top, "merge-base", commit, "HEAD");
    return base.ok ? base.output.toString().trim() : commit;
  }

  private readChanges(): void {
    const rows = this.rows(
      "diff",
      "--name-status",
      "-z",
      "-M",
      "--ignore-submodules",
      this.commit,
      "--",
    );
    const fields = rows.values();
    const nextPath = (): string => resolve(this.top, fields.next().value ?? "");
    for (const status of fields) {
      const oldBlob = status.startsWith("R") ? this.blobs.get(nextPath()) : undefined;
      const path = nextPath();
      this.changed.add(path);
      if (oldBlob !== undefined) this.blobs.set(path, oldBlob);
    }
    for (const path of this.rows("ls-files", "-z", "--others", "--exclude-standard")) {
      this.changed.add(resolve(this.top, path));
    }
  }

  private rows(...words: string[]): string[] {
    return this.ask(...words)
      .toString()
      .split("\0")
      .slice(0, -1);
  }

  private ask(...words: string[]): Buffer {
    const { ok, output, complaint } = git(this.top, ...words);
    if (!ok) throw new UserError(`--since: git ${words[0]} failed: ${complaint}`);
    return output;
  }
}

function git(cwd: string, ...words: string[]): { ok: boolean; output: Buffer; complaint: string } {
  // The file system monitor is a program that a repository's configuration may name.
  const run = spawnSync("git", ["-c", "core.fsmonitor=", ...words], {
    cwd,
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  if (run.error) throw new UserError(`--since cannot run git: ${describeError(run.error)}`);
  const [complaint = ""] = run.stderr.toString().replace("fatal: ", "").split("\n");
  return { ok: run.status === 0, output: run.stdout, complaint };
}
