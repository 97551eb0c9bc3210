// SARIF 2.1.0, with the properties that GitHub's code scanning reads.
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Finding, Fix, Problem, Range, Report } from "../model/findings.js";
import { RULES } from "../rules/registry.js";
import type { Rule } from "../rules/rule.js";
import { fingerprinter } from "./fingerprints.js";
import type { ReportContext } from "./formats.js";
import { toJson } from "./json.js";
import { rulePage } from "./rule-page.js";

const SCHEMA =
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const BASE = "SRCROOT";

export function format(report: Report, context: ReportContext): string {
  const { version, folder } = context;
  const fingerprintOf = fingerprinter(context);
  const run = {
    tool: {
      driver: {
        name: "mustuse",
        version,
        semanticVersion: version,
        rules: RULES.map(descriptor),
      },
    },
    invocations: [
      { executionSuccessful: true, toolExecutionNotifications: report.problems.map(notification) },
    ],
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(folder + sep).href } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: report.findings.map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: RULES.findIndex((rule) => rule.name === finding.rule),
      ...result(finding),
      partialFingerprints: { "mustuse/v1": fingerprintOf(finding) },
    })),
  };
  return toJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}

function descriptor({ name, summary, defaultLevel }: Rule): object {
  const page = rulePage(name) ?? summary;
  return {
    id: name,
    name: name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: { text: page, markdown: page },
    defaultConfiguration: defaultLevel === "off" ? { enabled: false } : { level: defaultLevel },
  };
}

function result(finding: Finding): object {
  const { path, related, fixes, language, callee, help } = finding;
  return {
    level: finding.level,
    message: message(finding.message),
    locations: [location(path, region(finding))],
    relatedLocations: related.map((place, index) => ({
      id: index + 1,
      ...location(place.path, region(place)),
      message: message(place.message),
    })),
    fixes: fixes.length === 0 ? undefined : fixes.map((fix) => proposal(fix, path)),
    properties: { language, callee, help },
  };
}

function proposal({ title, kind, automatic, edits }: Fix, path: string): object {
  const replacements = edits.map((edit) => ({
    deletedRegion: region(edit),
    insertedContent: { text: edit.text },
  }));
  return {
    description: message(title),
    artifactChanges: [{ artifactLocation: artifact(path), replacements }],
    properties: { kind, automatic },
  };
}

function notification({ path, line, message: text }: Problem): object {
  const locations = [location(path, line === undefined ? undefined : { startLine: line })];
  return { level: "warning", message: message(text), locations };
}

/** In a message, braces would be read as placeholders, and `[text](target)` as a link. */
function message(text: string): object {
  const plain = text.replace(/[{}]/g, "$&$&");
  return { text: plain.includes("](") ? plain.replace(/[[\]\\]/g, "\\$&") : plain };
}

function location(path: string, within: object | undefined): object {
  return { physicalLocation: { artifactLocation: artifact(path), region: within } };
}

function artifact(path: string): object {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE };
}

function region({ line, column, endLine, endColumn }: Range): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
