// Composer's files belong to Composer: one that is missing or damaged just says nothing.

export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return undefined;
  }
}

export function jsonEntries(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

export function jsonAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((outer, key) => jsonEntries(outer).find(([name]) => name === key)?.[1], value);
}

/** One string, or a list of them. */
export function jsonStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
