import type { Unit } from "../../model/files.js";
import type { Related } from "../../model/findings.js";
import { Lines } from "../../model/lines.js";
import type { Note } from "../rule.js";

/** Findings tend to point into the same few files. */
const MAX_REMEMBERED_FILES = 200;
const remembered = new Map<Unit, Lines>();

export function relatedOf({ unit, span, message }: Note): Related {
  if (remembered.size > MAX_REMEMBERED_FILES) remembered.clear();
  const lines = remembered.get(unit) ?? new Lines(unit.text() ?? "");
  remembered.set(unit, lines);
  return { path: unit.path, ...lines.rangeOf(span), message };
}
