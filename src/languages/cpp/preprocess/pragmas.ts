import type { SuppressedRegion } from "../../../model/files.js";

export interface Pragma {
  text: string;
  offset: number;
}

const DIAGNOSTIC = /^\s*(?:GCC|clang)\s+diagnostic\s+(\w+)\s*(?:"([^"]*)")?/;

/** Where `#pragma GCC diagnostic` and `#pragma clang diagnostic` turn warnings off. */
export function suppressedRegions(pragmas: readonly Pragma[], length: number): SuppressedRegion[] {
  const regions: SuppressedRegion[] = [];
  const saved: string[][] = [];
  const open = new Map<string, SuppressedRegion>();

  function ignoreOnly(names: readonly string[], offset: number): void {
    for (const [name, region] of open) {
      if (names.includes(name)) continue;
      region.end = offset;
      open.delete(name);
    }
    for (const name of names) {
      if (open.has(name)) continue;
      const region = { name, start: offset, end: length };
      regions.push(region);
      open.set(name, region);
    }
  }

  for (const { text, offset } of pragmas.toSorted((a, b) => a.offset - b.offset)) {
    const [, verb, name] = DIAGNOSTIC.exec(text) ?? [];
    const others = [...open.keys()].filter((other) => other !== name);
    if (verb === "push") saved.push(others);
    else if (verb === "pop") ignoreOnly(saved.pop() ?? [], offset);
    else if (name) ignoreOnly(verb === "ignored" ? [...others, name] : others, offset);
  }
  return regions;
}
