// What can be said about a language's libraries and habits. `rules/<language>/*.yaml` and the
// `languages` sections of `mustuse.yaml` share it. Import its types only, unless you validate:
// loading the schema library costs start-up time.
import { z } from "zod";

const names = z.array(z.string().min(1));

const entry = z.strictObject({
  name: z
    .union([z.string().min(1), names])
    .describe("One pattern, or several that share the rest."),
  except: names.optional().describe("Patterns that the entry leaves out."),
  reason: z.string().optional().describe("Shown in the finding."),
});

const entries = z.array(z.union([z.string().min(1), entry]));

const markers = z.strictObject({
  mustUse: names.optional().describe("The result must be used."),
  ignorable: names.optional().describe("The result may be dropped."),
  pure: names.optional().describe("The function has no effect but its result."),
  impure: names.optional().describe("The function has an effect, whatever its body shows."),
  immutable: names.optional().describe("The class's methods that return the class are pure."),
  mutatesOnly: names.optional().describe("The call only changes this parameter or receiver."),
  injected: names.optional().describe("A framework writes the field, or the class's fields."),
  inert: names.optional().describe("Known not to write the field that carries it."),
  discard: names.optional().describe("The variable is left unread on purpose."),
});

const functions = z.strictObject({
  mustUse: entries.optional().describe("The result must be used."),
  ignorable: entries.optional().describe("The result may be dropped."),
  tolerated: entries.optional().describe("The result may be dropped, except in `full` mode."),
  status: entries.optional().describe("The result is the only word of a failure."),
  pure: entries.optional().describe("No effect but the result."),
  mutatesOnly: entries.optional().describe("Only changes its receiver."),
});

const types = z.strictObject({
  mustUse: entries.optional().describe("A result of this type, or a subtype, must be used."),
  guards: entries.optional().describe("Objects that protect something while they live."),
});

const suppressions = z.strictObject({
  annotations: names.optional().describe("Annotations whose arguments name checks to turn off."),
  comments: z
    .strictObject({
      line: names.optional().describe("Covers the comment's line."),
      nextLine: names.optional().describe("Covers the line after the comment."),
      codeLine: names.optional().describe("Names checks; covers its line, or the next with code."),
      statement: names
        .optional()
        .describe("Names checks; covers the next statement or declaration."),
      begin: names.optional().describe("Covers everything up to a word of `end`."),
      end: names.optional(),
    })
    .optional()
    .describe("Words that turn checks off in a comment, by how far they reach."),
  names: z
    .record(z.string(), names)
    .optional()
    .describe("For each rule, what other tools call the same check."),
});

export const vocabularySchema = z.strictObject({
  markers: markers.optional().describe("Annotations, attributes and macros, by meaning."),
  functions: functions.optional().describe("Functions, by what is known of them."),
  types: types.optional().describe("Types, by what is known of them."),
  suppressions: suppressions.optional().describe("Other tools' ways to turn a check off."),
});

export type Vocabulary = z.infer<typeof vocabularySchema>;
export type Entry = z.infer<typeof entry>;
export type MarkerMeaning = keyof z.infer<typeof markers>;
export type FunctionList = keyof z.infer<typeof functions>;
export type CommentReach = keyof NonNullable<z.infer<typeof suppressions>["comments"]>;
export type TypeList = keyof z.infer<typeof types>;
