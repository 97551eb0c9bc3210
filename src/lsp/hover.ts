import { MarkupKind, type Hover, type Position } from "vscode-languageserver";
import type { Workspace } from "../project/workspace.js";
import { placeOf, printable } from "../report/words.js";
import { explainLine } from "../rules/explain.js";
import { toRange } from "./convert.js";

/** Speaks only of a call whose result must be used. The language's own server covers the rest. */
export async function hover(
  workspace: Workspace,
  path: string,
  position: Position,
): Promise<Hover | undefined> {
  const { program, units } = await workspace.load([path]);
  const column = position.character + 1;
  const call = units
    .flatMap((unit) => explainLine(program, unit, position.line + 1))
    .find((each) => each.mustUse && each.column <= column && column < each.endColumn);
  if (!call) return undefined;
  const places = call.related.map((place) => {
    const where = placeOf({ path: workspace.relative(place.path), line: place.line });
    return `- ${escape(`${place.message} (${where})`)}`;
  });
  const paragraphs = [
    `**mustuse**: the result of ${escape(call.callee ?? "this call")} must be used: ${escape(call.evidence ?? "")}`,
    places.join("\n"),
  ];
  const value = paragraphs.filter(Boolean).join("\n\n");
  return { range: toRange(call), contents: { kind: MarkupKind.Markdown, value } };
}

/** An author's reason is text, whatever Markdown would make of it. */
function escape(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>&~|#$]/g, "\\$&");
}
