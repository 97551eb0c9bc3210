// Where tree-sitter keeps a parse tree in WebAssembly memory, in bytes. Walking a tree through the
// library's cursor costs nearly as much as parsing it, since every step crosses into WebAssembly;
// reading the memory costs a small part of that. These offsets belong to the exact version of
// web-tree-sitter in package.json, and a test compares the result with the cursor's.

/** A subtree is eight bytes: either a small leaf in place, or the address of a `Heap` record. */
export const Subtree = {
  size: 8,
  isLeaf: 1,
  visible: 2,
  extra: 8,
  missing: 32,
  symbolShift: 8,
  paddingAt: 6,
  lengthAt: 7,
};

/** A record's children lie directly before it. */
export const Heap = {
  paddingAt: 4,
  lengthAt: 16,
  errorCostAt: 32,
  childCountAt: 36,
  symbolAt: 40,
  flagsAt: 44,
  productionAt: 66,
  visible: 1,
  extra: 4,
  missing: 512,
};

const Tables = {
  productionCountAt: 28,
  fieldCountAt: 32,
  aliasWidthAt: 36,
  fieldSlicesAt: 64,
  fieldEntriesAt: 68,
  aliasesAt: 84,
};

/** What one rule of the grammar calls its children, by position. Extras have no position. */
export interface Production {
  aliases: number[];
  fields: (string | undefined)[];
}

export function readProductions(
  memory: DataView,
  grammar: number,
  fieldNames: (string | null)[],
): Production[] {
  const word = (address: number): number => memory.getUint32(address, true);
  const half = (address: number): number => memory.getUint16(address, true);
  const width = half(grammar + Tables.aliasWidthAt);
  return Array.from({ length: word(grammar + Tables.productionCountAt) }, (_, id) => {
    const row = word(grammar + Tables.aliasesAt) + id * width * 2;
    const aliases = Array.from({ length: width }, (_, position) =>
      id === 0 ? 0 : half(row + position * 2),
    );
    const fields = new Array<string | undefined>(width).fill(undefined);
    const slice = word(grammar + Tables.fieldSlicesAt) + id * 4;
    const count = word(grammar + Tables.fieldCountAt) > 0 ? half(slice + 2) : 0;
    for (let index = 0; index < count; index++) {
      const entry = word(grammar + Tables.fieldEntriesAt) + (half(slice) + index) * 4;
      const inherited = memory.getUint8(entry + 3) !== 0;
      if (!inherited) fields[memory.getUint8(entry + 2)] ??= fieldNames[half(entry)] ?? undefined;
    }
    return { aliases, fields };
  });
}
