import { z } from "zod";
import { LANGUAGES } from "../../languages/index.js";
import { MODES } from "../../model/settings.js";
import { vocabularySchema } from "../../model/vocabulary.js";
import { RULES } from "../../rules/registry.js";

const texts = z.array(z.string().min(1));
const level = z.enum(["off", "note", "warning", "error"]);
const mode = z.enum(MODES).optional().describe("Which results must be used.");

const rules = z
  .strictObject(
    Object.fromEntries(RULES.map((rule) => [rule.name, level.optional().describe(rule.summary)])),
  )
  .optional()
  .describe("The level of each rule.");

const section = vocabularySchema.extend({
  mode,
  rules,
  version: z
    .union([z.string().min(1), z.number()])
    .optional()
    .describe("The language version that fixes must suit."),
});

const sectionWithInputs = section.extend({
  classpath: texts.optional().describe("Jars and class folders. An entry may be a glob."),
  includeDirs: texts.optional().describe("Folders to search for headers."),
  defines: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]))
    .optional()
    .describe("Macros, from the name, with any parameters, to the body."),
  compileCommands: z.string().min(1).optional().describe("A compile_commands.json."),
});

export type Section = z.infer<typeof sectionWithInputs>;

/** What is read for a symbol space is the same in all its files, so overrides cannot set it. */
const SECTION_OF_SPACE: Record<string, z.ZodType<Section>> = {
  jvm: sectionWithInputs.omit({ includeDirs: true, defines: true, compileCommands: true }),
  cpp: sectionWithInputs.omit({ classpath: true }),
};

type Sections = Record<string, Section | undefined>;

function sections(schemaOf: (space: string) => z.ZodType<Section>): z.ZodType<Sections> {
  const shape = LANGUAGES.map(({ name, space }) => [name, schemaOf(space).optional()]);
  return z
    .strictObject<Record<string, z.ZodType<Section | undefined>>>(Object.fromEntries(shape))
    .describe("Settings for one language. They win over the general ones.");
}

const override = z.strictObject({
  files: texts.describe("Globs of the files that this entry applies to."),
  mode,
  rules,
  languages: sections(() => section).optional(),
});

export const configSchema = z.strictObject({
  version: z.literal(1).optional().describe("The version of this file's format."),
  mode,
  exclude: texts.optional().describe("Globs of files that are not reported on."),
  libraries: texts.optional().describe("Folders that are read for declarations only."),
  rules,
  languages: sections((space) => SECTION_OF_SPACE[space] ?? section).optional(),
  overrides: z.array(override).optional().describe("Settings for some files. Later entries win."),
});

export type Config = z.infer<typeof configSchema>;
export type Layer = Pick<Config, "mode" | "rules" | "languages">;

export function configJsonSchema(): object {
  return {
    title: "mustuse.yaml",
    ...z.toJSONSchema(configSchema, { target: "draft-7", reused: "ref" }),
  };
}
