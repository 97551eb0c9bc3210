// Loading the YAML and schema libraries takes as long as checking a file, so import this on demand.
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit, type Document } from "yaml";
import { z } from "zod";
import { unknownName } from "../nearest.js";
import { describeError, UserError } from "../user-error.js";
import { configSchema, type Config } from "./schema.js";

type Path = PropertyKey[];

interface Fault {
  path: Path;
  message: string;
}

export interface ParsedConfig {
  config: Config;
  /** The line that each string value first stands on, for messages about paths. */
  lines: [value: string, line: number][];
}

/** Throws a `UserError` with a line for each fault. `name` is what the messages call the file. */
export function parseConfig(text: string, name: string): ParsedConfig {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const options = { lineCounter, prettyErrors: false, merge: true, logLevel: "error" } as const;
  const document = parseDocument(text.replace(/\r\n?/g, "\n"), options);
  const [error] = document.errors;
  if (error) throw new UserError(`${name}:${lineAt(error.pos[0])}: ${error.message}`);

  const lines: ParsedConfig["lines"] = [];
  visit(document, {
    Pair(_, pair, ancestors) {
      if (!isScalar(pair.value) || !isScalar(pair.key)) return;
      const isMacro = ancestors.some((outer) => "key" in outer && String(outer.key) === "defines");
      const isVersion = pair.key.value === "version" && ancestors.length > 2;
      // As a number, version 8.10 would be 8.1, and a macro's 0x10 would lose its spelling.
      if (isMacro || (isVersion && pair.value.value !== null)) pair.value.value = pair.value.source;
    },
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      const line = lineAt(alias.range?.[0] ?? 0);
      throw new UserError(
        `${name}:${line}: put '*${alias.source}' in quotes; it reads as an alias`,
      );
    },
    Scalar(role, { value, range }) {
      if (role !== "key" && typeof value === "string") lines.push([value, lineAt(range?.[0] ?? 0)]);
    },
  });

  const result = configSchema.safeParse(plainValueOf(document, name), { reportInput: true });
  if (result.success) return { config: result.data, lines };
  const faults = result.error.issues
    .flatMap((issue) => faultsOf(issue, []))
    .map(({ path, message }) => ({ line: lineAt(offsetOf(document, path)), message }))
    .sort((first, second) => first.line - second.line);
  throw new UserError(faults.map(({ line, message }) => `${name}:${line}: ${message}`).join("\n"));
}

function plainValueOf(document: Document, name: string): unknown {
  const unlessEmpty = (key: unknown, value: unknown): unknown =>
    // A key whose entries are all commented out counts as absent.
    value === null && isMappingKey(key) ? undefined : value;
  try {
    return document.toJS({ reviver: unlessEmpty }) ?? {};
  } catch (error) {
    throw new UserError(`${name}: ${describeError(error)}`);
  }
}

function isMappingKey(key: unknown): boolean {
  return typeof key === "string" && !/^\d+$/.test(key);
}

function faultsOf(issue: z.core.$ZodIssue, outer: Path): Fault[] {
  const path = [...outer, ...issue.path];
  const where =
    path.length > 0 ? `'${path.filter((key) => typeof key === "string").join(".")}'` : "the file";
  switch (issue.code) {
    case "unrecognized_keys": {
      const what = { rules: "rule", languages: "language" }[String(path.at(-1))] ?? "key";
      const known = keysAt(configSchema, path);
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: unknownName(what, key, known),
      }));
    }
    case "invalid_value": {
      const values = issue.values.map(String);
      const message =
        where === "'version'"
          ? `this release reads version ${values.join()} of the format, not ${String(issue.input)}`
          : `${unknownName("value", spell(issue.input), values)} (${where} takes ${values.join(", ")})`;
      return [{ path, message }];
    }
    case "invalid_type":
      if (issue.input === undefined) return [{ path, message: `${where} is missing` }];
      return [
        {
          path,
          message: `${where} must be ${kindName(issue.expected)}, not ${spell(issue.input)}`,
        },
      ];
    case "invalid_union": {
      // The alternative that got past the value's own type is the one that was meant.
      const meant = issue.errors.find((inner) => !inner.every(isOfWrongType));
      if (meant) return meant.flatMap((inner) => faultsOf(inner, path));
      return [{ path, message: `${where} cannot hold ${spell(issue.input)}` }];
    }
    case "too_small":
      return [{ path, message: `${where} must not be empty` }];
    default:
      return [{ path, message: `${where}: ${issue.message}` }];
  }
}

function isOfWrongType(issue: z.core.$ZodIssue): boolean {
  return issue.code === "invalid_type" && issue.path.length === 0;
}

function kindName(type: string): string {
  return { array: "a list", object: "a mapping", record: "a mapping" }[type] ?? `a ${type}`;
}

function spell(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  return kindName(Array.isArray(value) ? "array" : "object");
}

/** The keys that the schema allows in the mapping at this path. */
function keysAt(schema: unknown, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  if (path.length === 0) return Object.keys(schema.shape);
  return keysAt(schema.shape[String(path[0])], path.slice(1));
}

/** Where the path's last key or item is written, or else the nearest thing around it. */
function offsetOf(document: Document, path: Path): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find((pair) => String(pair.key) === String(path.at(-1)))?.key
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
