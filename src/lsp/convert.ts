import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver";
import type { Finding, Level, Problem, Range } from "../model/findings.js";

export const SOURCE = "mustuse";

const SEVERITIES: Record<Level, lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  note: lsp.DiagnosticSeverity.Information,
};

/** The protocol counts UTF-16 units too, but from 0. */
export function toRange({ line, column, endLine, endColumn }: Range): lsp.Range {
  return lsp.Range.create(line - 1, column - 1, endLine - 1, endColumn - 1);
}

/** A report's paths are relative to the current folder. */
export function uriOf(path: string): string {
  return pathToFileURL(resolve(path)).href;
}

export function toDiagnostic(finding: Finding): lsp.Diagnostic {
  return {
    source: SOURCE,
    code: finding.rule,
    severity: SEVERITIES[finding.level],
    range: toRange(finding),
    message: finding.help ? `${finding.message}\nhelp: ${finding.help}` : finding.message,
    relatedInformation: finding.related.map((related) => ({
      location: { uri: uriOf(related.path), range: toRange(related) },
      message: related.message,
    })),
  };
}

export function refusalToDiagnostic({ message }: Problem): lsp.Diagnostic {
  const range = lsp.Range.create(0, 0, 0, 0);
  return { source: SOURCE, severity: SEVERITIES.note, range, message };
}
