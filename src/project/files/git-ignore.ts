import type * as ChildProcess from "node:child_process";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { readTextIfAny } from "../source-text.js";
import { foldersUpFrom, isWithin, slashedPath } from "./paths.js";

interface Layer {
  folder: string;
  text: string;
  rules?: Ignore;
  /** A name that fails this is matched by no rule. Nearly all do, and it is far quicker to test. */
  mayMatch: RegExp;
}

/** The ignore files that apply in a folder. The innermost one that has an opinion wins. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);

  private constructor(private readonly layers: Layer[]) {}

  /** What a work tree ignores besides its `.gitignore` files: the user's list and the clone's. */
  static ofWorkTree(top: string): IgnoreRules {
    return IgnoreRules.NONE.adding(top, globalIgnoreFile(top)).adding(
      top,
      join(top, ".git/info/exclude"),
    );
  }

  /** The rules that reach a project from above. A project that they ignore whole is exempt. */
  static above(root: string, workTree: string | undefined): IgnoreRules {
    if (!workTree || workTree === root) return IgnoreRules.NONE;
    let rules = IgnoreRules.ofWorkTree(workTree);
    for (const folder of foldersUpFrom(root).reverse()) {
      if (!isWithin(workTree, folder)) continue;
      if (folder !== workTree && rules.ignores(folder, true)) return IgnoreRules.NONE;
      if (folder !== root) rules = rules.entering(folder);
    }
    return rules;
  }

  entering(folder: string): IgnoreRules {
    return this.adding(folder, join(folder, ".gitignore"));
  }

  ignores(path: string, isFolder: boolean): boolean {
    const name = path.slice(path.lastIndexOf(sep) + 1);
    for (const layer of this.layers) {
      if (!layer.mayMatch.test(name)) continue;
      layer.rules ??= ignore({ ignorecase: false, allowRelativePaths: true }).add(layer.text);
      const verdict = layer.rules.test(slashedPath(layer.folder, path) + (isFolder ? "/" : ""));
      if (verdict.ignored || verdict.unignored) return verdict.ignored;
    }
    return false;
  }

  private adding(folder: string, file: string): IgnoreRules {
    const text = readTextIfAny(file);
    if (!text) return this;
    return new IgnoreRules([{ folder, text, mayMatch: prefilterOf(text) }, ...this.layers]);
  }
}

/** Matches the names that hold the longest plain part of the last segment of some rule. */
function prefilterOf(text: string): RegExp {
  const rules = text.split(/\r?\n/).filter((line) => line.trim() !== "" && !line.startsWith("#"));
  const parts = rules.map((rule) => {
    const segment = rule
      .replace(/\[.*\]/, "*")
      .replace(/[/\s]+$/, "")
      .replace(/^.*\//, "");
    return segment.split(/\W/).reduce((best, part) => (part.length > best.length ? part : best));
  });
  return new RegExp(parts.length > 0 ? parts.join("|") : "^$");
}

function globalIgnoreFile(top: string): string {
  const settings = join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git");
  const configs = [join(top, ".git/config"), join(homedir(), ".gitconfig"), `${settings}/config`];
  for (const config of configs) {
    const named = /^\s*excludesfile\s*=\s*"?([^"\r\n#;]+)/im.exec(readTextIfAny(config) ?? "")?.[1];
    if (named) return resolve(top, named.trim().replace(/^~/, homedir()));
  }
  return join(settings, "ignore");
}

/**
 * Files that match an ignore rule and are tracked all the same, so git does not ignore them.
 * Without git there are none.
 */
export function trackedDespiteRules(root: string): string[] {
  // A repository's own settings could otherwise name a program for git to run.
  const command = "-c core.fsmonitor= ls-files -z --cached --ignored --exclude-standard";
  // In a hook these are relative to another folder.
  const env = { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined };
  // Most runs never come here, and the module is slow to load.
  const { spawnSync }: typeof ChildProcess = createRequire(import.meta.url)("node:child_process");
  const git = spawnSync("git", command.split(" "), { cwd: root, env, maxBuffer: 2 ** 28 });
  const names = git.status === 0 ? git.stdout.toString().split("\0") : [];
  return names.filter((name) => name !== "").map((name) => join(root, name));
}
