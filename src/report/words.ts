import type { Problem } from "../model/findings.js";

// Control characters would drive the terminal, and direction marks would reorder what it shows.
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Makes text from a checked project safe to print on one line. */
export function printable(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, " ").replace(UNPRINTABLE, "\ufffd");
}

export function numeral(count: number): string {
  // `toLocaleString` would load ICU's data, which costs more than a short run can spare.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 file`, `1,200 files`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${numeral(count)} ${count === 1 ? singular : plural}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[], conjunction = "and"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function placeOf(at: { path: string; line?: number; column?: number }): string {
  return [printable(at.path), at.line, at.column].filter((part) => part !== undefined).join(":");
}

export function describeProblem(problem: Problem): string {
  return `${placeOf(problem)}: ${printable(problem.message)}`;
}
