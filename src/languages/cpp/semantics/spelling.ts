import type { Spelling } from "../../../analysis/spelling.js";

export const spelling: Spelling = {
  discard: () => ({ prefix: "(void)" }),
  exceptions: { root: "std.exception" },
  marker: (name) => `[[${name.replaceAll(".", "::")}]]`,
  builtInMarker: "[[nodiscard]]",
  beforeMarker: templateHeaderLength,
  holder: (name) => `auto ${name} = `,
};

function templateHeaderLength(declaration: string): number {
  if (!/^template\s*</.test(declaration)) return 0;
  let depth = 0;
  for (const { 0: bracket, index } of declaration.matchAll(/<|>\s*/g)) {
    depth += bracket === "<" ? 1 : -1;
    if (depth === 0) return index + bracket.length;
  }
  return 0;
}
