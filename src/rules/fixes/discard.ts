import type { Site } from "../../analysis/index/body.js";
import type { DraftFix } from "../rule.js";
import type { CheckedFile } from "../support/checked-file.js";

import { insert, type Position } from "./position.js";

/** Writes the language's explicit discard around a dropped expression. */
export function discardFix(
  { body }: Site,
  position: Position,
  file: CheckedFile,
): DraftFix | undefined {
  const { node, span, role } = position;
  const form = file.resolver.semantics.spelling?.discard(
    file.settings.version,
    file.freshNames.nameFor("unused", node, body),
  );
  if (!form || (role === "clause" && form.declares) || (role === "lambda" && !form.declares))
    return undefined;
  let [before, after, end] = [
    role === "clause" ? (form.fallback ?? form.prefix) : form.prefix,
    "",
    span.end,
  ];
  if (form.declares && role !== "statement") {
    const ended = role === "branch" && position.afterSemicolon !== undefined;
    end = ended ? (position.afterSemicolon ?? end) : end;
    [before, after] = [`{ ${before}`, `${ended ? "" : (form.terminator ?? "")} }`];
  } else if (
    !form.declares &&
    node.kind !== "call" &&
    node.kind !== "new" &&
    span.start === node.start
  ) {
    [before, after] = [`${before}(`, ")"];
  }
  return {
    kind: "discard",
    title: "Drop the result on purpose",
    automatic: !position.inMacro,
    edits: [insert(span.start, before), ...(after ? [insert(end, after)] : [])],
  };
}
