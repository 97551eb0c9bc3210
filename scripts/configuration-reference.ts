// What is generated from the configuration's schema: the JSON Schema, and the table of keys.
import { readFileSync } from "node:fs";
import { format } from "prettier";
import { z } from "zod";
import { packagePath } from "../src/libraries/package-files.js";
import { vocabularySchema } from "../src/model/vocabulary.js";
import { configJsonSchema } from "../src/project/config/schema.js";

const PAGE = "docs/configuration.md";
const TABLE = /(<!-- The table is made by .*? -->)[^]*?(<!-- End of the table\. -->)/;

export async function configurationFiles(): Promise<Map<string, string>> {
  const table = ["| key | meaning |", "|-|-|", ...rowsOf(vocabularySchema, "")].join("\n");
  const page = readFileSync(packagePath(PAGE), "utf8").replace(
    TABLE,
    (_, start: string, end: string) => [start, table, end].join("\n\n"),
  );
  return new Map([
    ["mustuse.schema.json", `${JSON.stringify(configJsonSchema(), null, 2)}\n`],
    [PAGE, await format(page, { parser: "markdown" })],
  ]);
}

function rowsOf(group: z.ZodObject, prefix: string): string[] {
  return Object.entries<z.ZodType>(group.shape).flatMap(([key, schema]) => {
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
    if (inner instanceof z.ZodObject) return rowsOf(inner, `${prefix}${key}.`);
    return `| \`${prefix}${key}\` | ${schema.description?.replaceAll("|", "\\|") ?? ""} |`;
  });
}
