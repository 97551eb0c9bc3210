import * as fs from "node:fs";
import { dirname, join } from "node:path";

/**
 * Gives a user's file new content in one step, so that no reader or crash meets half of it. The
 * file keeps its permissions and owner, and a symbolic link to it stays a link.
 */
export function replaceFile(path: string, bytes: Buffer): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return fs.writeFileSync(path, bytes);
  // Renaming asks only the folder's leave, and would replace a file that is read-only.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = old ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.mustuse-${process.pid}-${Date.now()}.tmp`);
  const file = fs.openSync(temporary, "wx", old?.mode);
  try {
    try {
      fs.writeFileSync(file, bytes);
      if (old) copyOwnerAndMode(old, file);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnerAndMode(old: fs.Stats, file: number): void {
  try {
    fs.fchownSync(file, old.uid, old.gid);
  } catch {
    // Only root may give a file away. Anyone else becomes its owner, as with any editor.
  }
  fs.fchmodSync(file, old.mode & 0o7777);
}
