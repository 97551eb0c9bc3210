import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileChange } from "../project/apply-fixes.js";
import { encodeSource, readSource, type Encoding } from "../project/source-text.js";
import type { Style } from "../report/style.js";

const CONTEXT_LINES = 3;

/** A patch for `git apply` or `patch -p1`. `encoding` is that of text which came from no file. */
export function formatPatch(changes: FileChange[], style: Style, encoding?: Encoding): Buffer {
  return Buffer.concat(
    changes.map((change) => patchOf(change, style, encoding ?? readSource(change.path).encoding)),
  );
}

function patchOf({ path, before, after }: FileChange, style: Style, encoding: Encoding): Buffer {
  // A patch applies to bytes, so it is made from them, one character for each. No tool patches
  // UTF-16, which is shown as UTF-8.
  const bytes = (text: string): string =>
    encodeSource({ text, encoding: encoding.startsWith("utf-16") ? "utf-8" : encoding }).toString(
      "latin1",
    );
  const patch = createTwoFilesPatch(
    `a/${path}`,
    `b/${path}`,
    bytes(before),
    bytes(after),
    undefined,
    undefined,
    {
      context: CONTEXT_LINES,
      headerOptions: FILE_HEADERS_ONLY,
    },
  );
  const paints = { "+": style.added, "-": style.removed, "@": style.help };
  const lines = patch.split("\n").map((line, index) => {
    const [, paint] = Object.entries(paints).find(([sign]) => line.startsWith(sign)) ?? [];
    return index < 2 ? style.strong(line) : (paint?.(line) ?? line);
  });
  return Buffer.from(lines.join("\n"), "latin1");
}
