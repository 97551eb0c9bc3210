// What can be said about a language's libraries and habits. `rules/<language>/*.yaml` and the
// `languages` sections of `mustuse.yaml` share it. Import its types only, unless you validate:
// loading the schema library costs start-up time.
import { z } from "zod";

const names = z.array(z.string().min(1));

const unless = z.strictObject({
  receiver: names
    .optional()
    .describe("It is called on one of these types. `Type(…)` names the constructor that made it."),
  argument: z.array(z.string()).optional().describe("An argument mentions one of these constants."),
  before: names.optional().describe("One of these is asked later about the same thing."),
  after: names.optional().describe("One of these was asked of it earlier, and the result kept."),
  within: names
    .optional()
    .describe("It is in an `if` that asks one of these about the same thing."),
  silenced: z
    .boolean()
    .optional()
    .describe("It is under PHP's `@`. This always holds for `status`."),
  callee: names.optional().describe("The result comes from one of these functions."),
});

const entry = z.strictObject({
  name: z
    .union([z.string().min(1), names])
    .describe("One pattern, or several that share the rest. `a.{b,c}` is `a.b` and `a.c`."),
  except: names.optional().describe("Patterns that the entry leaves out."),
  reason: z.string().optional().describe("Shown in the finding."),
  instead: z.string().optional().describe("The method that was likely meant."),
  unless: unless.optional().describe("Calls that the entry does not hold for."),
  returns: z
    .string()
    .optional()
    .describe("The result's type, to follow a chain through a library that is not at hand."),
  changes: z
    .array(z.union([z.int().min(0), z.literal("receiver")]))
    .optional()
    .describe(
      "What a `mutatesOnly` function changes, if not its receiver. Arguments count from 0.",
    ),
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
  discouraged: names.optional().describe("A must-use marker that `marker-style` asks to replace."),
});

const functions = z.strictObject({
  mustUse: entries.optional().describe("The result must be used."),
  ignorable: entries.optional().describe("The result may be dropped."),
  tolerated: entries.optional().describe("The result may be dropped, except in `full` mode."),
  status: entries.optional().describe("The result is the only word of a failure."),
  pure: entries.optional().describe("No effect but the result."),
  validates: entries.optional().describe("Exists to throw when it is given something bad."),
  impure: entries.optional().describe("Has an effect, whatever its body or a wider pattern says."),
  mutatesOnly: entries.optional().describe("Only changes its receiver."),
  fresh: entries.optional().describe("Returns a new object that nothing else holds."),
  deserialisers: entries
    .optional()
    .describe("Fills the fields of the class that it is given, or that declares it."),
  commands: entries.optional().describe("Names that sound like a command, for `missing-marker`."),
});

const types = z.strictObject({
  mustUse: entries.optional().describe("A result of this type, or a subtype, must be used."),
  guards: entries.optional().describe("Objects that protect something while they live."),
  owners: entries.optional().describe("Smart pointers, and the functions that make one."),
  errors: entries.optional().describe("Made to be thrown, as are their subtypes."),
  injected: entries.optional().describe("A framework writes the fields of this type."),
  plain: entries
    .optional()
    .describe("A library's plain data: making, reading and destroying one has no effect."),
});

const excused = z.strictObject({
  onResultOf: entries.optional().describe("Functions that give a mock to stub or verify."),
  inside: entries
    .optional()
    .describe("Functions and macros that are given code to record, or that should throw."),
  annotated: names.optional().describe("Annotations of a test that should throw."),
  after: entries.optional().describe("Functions after which the rest of a test should throw."),
  before: entries.optional().describe("Functions that stub the call just before them."),
  failures: entries
    .optional()
    .describe("Functions, macros and thrown types that fail a test when a `try` reaches them."),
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
  excused: excused.optional().describe("Places where a result may be dropped."),
  suppressions: suppressions.optional().describe("Other tools' ways to turn a check off."),
  springXml: z
    .boolean()
    .optional()
    .describe("Whether Spring's XML contexts say which setters are called."),
});

export type Vocabulary = z.infer<typeof vocabularySchema>;
export type Entry = z.infer<typeof entry>;
export type MarkerMeaning = keyof z.infer<typeof markers>;
export type FunctionList = keyof z.infer<typeof functions>;
export type CommentReach = keyof NonNullable<z.infer<typeof suppressions>["comments"]>;
export type TypeList = keyof z.infer<typeof types>;
export type ExcuseList = Exclude<keyof z.infer<typeof excused>, "annotated">;
