import * as lsp from "vscode-languageserver";
import type { Edit, Finding } from "../model/findings.js";
import { Lines } from "../model/lines.js";
import { automaticFix, fitTogether } from "../project/apply-fixes.js";
import { SOURCE, toDiagnostic, toRange } from "./convert.js";

const FIX_ALL = `${lsp.CodeActionKind.SourceFixAll}.${SOURCE}`;
export const ACTION_KINDS = [lsp.CodeActionKind.QuickFix, FIX_ALL];

/** Rules about discards and suppressions. One more comment is no answer to them. */
const NOT_SUPPRESSED = ["unexplained-discard", "unused-suppression"];
/** Signs that a line may end inside a string, a comment, a macro or a PHP file's HTML. */
const UNSAFE_LINE_END = /"""|<<<|R"|\/\*|\?>|\\\s*$/;

export function codeActions(
  text: string,
  findings: Finding[],
  { textDocument: { uri }, range, context: { only } }: lsp.CodeActionParams,
): lsp.CodeAction[] {
  const asked = (kind: string): boolean | undefined =>
    only?.some((prefix) => `${kind}.`.startsWith(`${prefix}.`));
  const lines = new Lines(text);
  const near = findings.filter(
    ({ line, endLine }) => line - 1 <= range.end.line && range.start.line <= endLine - 1,
  );
  return [
    ...(asked(lsp.CodeActionKind.QuickFix) === false
      ? []
      : near.flatMap((finding) => quickFixes(finding, uri, lines))),
    ...(asked(FIX_ALL) ? repairAll(findings, uri, lines) : []),
  ];
}

function workspaceEdit(uri: string, lines: Lines, fixes: { edits: Edit[] }[]): lsp.WorkspaceEdit {
  const edits = fitTogether(lines, fixes).replacements.map((replacement) => ({
    range: toRange(lines.rangeOf(replacement)),
    newText: replacement.text,
  }));
  return { changes: { [uri]: edits } };
}

function quickFixes(finding: Finding, uri: string, lines: Lines): lsp.CodeAction[] {
  const action = (title: string, edits: Edit[], isPreferred: boolean): lsp.CodeAction => ({
    title: title.charAt(0).toUpperCase() + title.slice(1),
    kind: lsp.CodeActionKind.QuickFix,
    diagnostics: [toDiagnostic(finding)],
    isPreferred,
    edit: workspaceEdit(uri, lines, [{ edits }]),
  });
  const plainRepair = automaticFix(finding, "repair");
  const actions = finding.fixes.map((fix) => action(fix.title, fix.edits, fix === plainRepair));
  if (NOT_SUPPRESSED.includes(finding.rule)) return actions;
  const title = `Suppress ${finding.rule} on this line`;
  return [...actions, action(title, [suppression(finding, lines)], false)];
}

function suppression({ rule, line, column }: Finding, lines: Lines): Edit {
  const insert = (at: number, text: string): Edit => ({
    line,
    column: at,
    endLine: line,
    endColumn: at,
    text,
  });
  const code = lines.textOf(line);
  return UNSAFE_LINE_END.test(code)
    ? insert(column, `/* mustuse-ignore[${rule}] */ `)
    : insert(code.trimEnd().length + 1, ` // mustuse-ignore[${rule}]`);
}

/** What editors run on saving, when told to. It never discards. */
function repairAll(findings: Finding[], uri: string, lines: Lines): lsp.CodeAction[] {
  const repairs = findings.flatMap((finding) => automaticFix(finding, "repair") ?? []);
  if (repairs.length === 0) return [];
  const title = "Apply every plain repair of mustuse";
  return [{ title, kind: FIX_ALL, edit: workspaceEdit(uri, lines, repairs) }];
}
