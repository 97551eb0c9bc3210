import { isAscii } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

/** V8's own check would pass bytecode from another build of Node with the same V8. */
export const CODE_CACHE_SUFFIX = `.${process.version}-${process.platform}-${process.arch}.v8`;

/**
 * Runs a CommonJS bundle, which is wrapped in a function, with the bytecode that the build saved for it. Compiling would take as
 * long as checking a file, and Node 20 has no such cache of its own. Another release of Node
 * compiles as usual.
 */
export function runCompiled(path: string): Script {
  const cache = path + CODE_CACHE_SUFFIX;
  const bytes = readFileSync(path);
  const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const script = new Script(source, {
    filename: path,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  script.runInThisContext()(createRequire(path), dirname(path), pathToFileURL(path).href);
  return script;
}
