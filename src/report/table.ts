import type { Paint } from "./style.js";

export interface Cell {
  text: string;
  paint?: Paint;
  alignRight?: boolean;
}

/** Lines up cells in columns. Colour is added last, since it has no width. */
export function table(rows: Cell[][]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      ({ text }, column) => (widths[column] = Math.max(widths[column] ?? 0, text.length)),
    );
  }
  const padded = ({ text, paint, alignRight }: Cell, column: number): string => {
    const padding = " ".repeat((widths[column] ?? 0) - text.length);
    const shown = paint?.(text) ?? text;
    return alignRight ? padding + shown : shown + padding;
  };
  return rows.map((row) => `${row.map(padded).join("  ").trimEnd()}\n`).join("");
}
