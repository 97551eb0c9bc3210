import type { Level } from "../model/findings.js";

export type Paint = (text: string) => string;

/** Colours by what they mean. */
export type Style = Record<Level | "strong" | "frame" | "help" | "added" | "removed", Paint>;

export function createStyle(coloured: boolean): Style {
  const paint =
    (code: string): Paint =>
    (text) =>
      coloured && text !== "" ? `\x1b[${code}m${text}\x1b[0m` : text;
  return {
    error: paint("1;31"),
    warning: paint("1;33"),
    note: paint("1;32"),
    strong: paint("1"),
    frame: paint("1;34"),
    help: paint("1;36"),
    added: paint("32"),
    removed: paint("31"),
  };
}
