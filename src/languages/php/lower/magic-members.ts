// Members that exist only in a class's docblock.
import type { Declaration, Modifier, Parameter } from "../../../model/declarations.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { named } from "./build.js";
import { DocTypeReader } from "./doc-types.js";
import { typedName, type Docblock, type Tag } from "./docblock.js";
import { STATIC, UNKNOWN, type TypeScope } from "./type-scope.js";

const METHOD_NAME = /[\w\x80-\uffff]+(?=\s*\()/y;
const DEFAULT_VALUE = /=(?:'[^']*'|"[^"]*"|\[[^\]]*\]|\([^)]*\)|[^,)])*/y;

/** A member that is really declared wins over a tag of the same name. */
export function magicMembers(
  doc: Docblock,
  scope: TypeScope,
  declared: Declaration[],
): Declaration[] {
  const tags = doc.all("method", "property");
  if (tags.length === 0) return [];
  const keyOf = ({ kind, name }: Declaration): string =>
    kind === "function" ? name.toLowerCase() : `$${name}`;
  const taken = new Set(declared.map(keyOf));
  return tags.flatMap((tag) => {
    const member = tag.kind === "method" ? method(tag, scope) : property(tag, scope);
    if (!member || taken.has(keyOf(member))) return [];
    taken.add(keyOf(member));
    return [member];
  });
}

function property(tag: Tag, scope: TypeScope): Declaration | undefined {
  const { name, type } = typedName(tag, scope);
  if (name === undefined) return undefined;
  return { kind: "field", name, type, modifiers: ["generated", "written"], ...named(tag, tag) };
}

/** `[static] [Result] name(parameters) [: Result]` */
function method(tag: Tag, scope: TypeScope): Declaration | undefined {
  const reader = new DocTypeReader(tag.text, scope);
  let isStatic = reader.take(/static(?=\s)/y) !== undefined;
  let result: TypeRef = UNKNOWN;
  let name = reader.take(METHOD_NAME);
  if (name === undefined) {
    result = reader.type();
    name = reader.take(METHOD_NAME);
  } else if (isStatic) [isStatic, result] = [false, STATIC];
  if (name === undefined) return undefined;
  const atEnd = tag.end + reader.position;
  const parameters = readParameters(reader);
  if (reader.take(":")) result = reader.type();
  const modifiers: Modifier[] = ["generated", "abstract", "overridable", "php:magic"];
  if (isStatic) modifiers.push("static");
  const span = { start: tag.start, end: tag.end + reader.position, at: atEnd - name.length, atEnd };
  return { kind: "function", name, parameters, result, modifiers, ...span };
}

function readParameters(reader: DocTypeReader): Parameter[] {
  const parameters: Parameter[] = [];
  reader.take("(");
  while (!reader.take(")")) {
    const type = reader.type();
    const byReference = reader.take("&");
    const variadic = reader.take("...");
    const parameter: Parameter = { name: reader.take(/\$\w+/y)?.slice(1) ?? "", type };
    if (byReference) parameter.byReference = true;
    if (variadic) parameter.variadic = true;
    if (reader.take(DEFAULT_VALUE)) parameter.optional = true;
    parameters.push(parameter);
    if (reader.take(",")) continue;
    reader.take(")");
    break;
  }
  return parameters;
}
