import { Lines } from "../model/lines.js";

/** Splits each file into lines once. Make a new one after a text has changed. */
export function linesReader(workspace: {
  textOf(path: string): string | undefined;
}): (path: string) => Lines | undefined {
  const known = new Map<string, Lines | undefined>();
  return (path) => {
    if (!known.has(path)) {
      const text = workspace.textOf(path);
      known.set(path, text === undefined ? undefined : new Lines(text));
    }
    return known.get(path);
  };
}
