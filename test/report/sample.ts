import type { Finding, Report } from "../../src/model/findings.js";
import { Lines } from "../../src/model/lines.js";
import { loadFormat, type FormatName } from "../../src/report/formats.js";
import { createStyle } from "../../src/report/style.js";

/** Text that means something in XML, HTML, a workflow command or a terminal. */
export const AWKWARD = `</script><b a="1">&amp; 100% a,b::c ]]> \x1b[31m\0 {0}\n::error::é😀`;

export const SOURCES: Record<string, string> = {
  "src/Cart.java": "class Cart {\n  void f(Price p) {\n    p.withTax(20);\n  }\n}\n",
  "src/Price.java": "class Price {\n  @CheckReturnValue\n  Price withTax(int percent);\n}\n",
};

/** The range of the first `text` in a source. */
export function rangeIn(source: string, text: string, length = text.length) {
  const start = source.indexOf(text);
  if (start < 0) throw new Error(`no '${text}' in the source`);
  return new Lines(source).rangeOf({ start, end: start + length });
}

export function finding(changes: Partial<Finding> = {}): Finding {
  const cart = SOURCES["src/Cart.java"];
  const edit = { ...rangeIn(cart, "p.withTax", 0), text: "p = " };
  return {
    rule: "discarded-result",
    level: "warning",
    language: "java",
    path: "src/Cart.java",
    ...rangeIn(cart, "withTax"),
    message: "The result of 'Price.withTax' is dropped",
    callee: "Price.withTax",
    related: [
      {
        path: "src/Price.java",
        ...rangeIn(SOURCES["src/Price.java"], "@CheckReturnValue"),
        message: "marked here",
      },
    ],
    fixes: [{ kind: "repair", title: "assign it back", automatic: true, edits: [edit] }],
    ...changes,
  };
}

export async function render(
  name: FormatName,
  findings: Finding[],
  { sources = SOURCES, problems = [] as Report["problems"], coloured = false } = {},
): Promise<string> {
  const summary = { files: 2, droppedCalls: 3, unresolvedCalls: 1 };
  return (await loadFormat(name))(
    { version: 1, findings, problems, summary },
    {
      source: (path) => (path in sources ? new Lines(sources[path]) : undefined),
      folder: process.cwd(),
      version: "1.2.3",
      style: createStyle(coloured),
    },
  );
}
