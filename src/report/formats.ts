import type { Report } from "../model/findings.js";
import type { Lines } from "../model/lines.js";
import type { Style } from "./style.js";

/** What a format may need besides the report itself. */
export interface ReportContext {
  /** The text that was checked, by a path as the report spells it. */
  source(path: string): Lines | undefined;
  /** The absolute folder that the report's paths are relative to. */
  folder: string;
  version: string;
  style: Style;
}

export type Formatter = (report: Report, context: ReportContext) => string;

export const FORMAT_NAMES = [
  "text",
  "concise",
  "json",
  "sarif",
  "github",
  "gitlab",
  "checkstyle",
  "junit",
  "html",
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

const LOADERS: Record<FormatName, () => Promise<{ format: Formatter }>> = {
  text: () => import("./text.js"),
  concise: () => import("./concise.js"),
  json: () => import("./json.js"),
  sarif: () => import("./sarif.js"),
  github: () => import("./github.js"),
  gitlab: () => import("./gitlab.js"),
  checkstyle: () => import("./checkstyle.js"),
  junit: () => import("./junit.js"),
  html: () => import("./html.js"),
};

export async function loadFormat(name: FormatName): Promise<Formatter> {
  return (await LOADERS[name]()).format;
}
