import type { Annotation, TypeParameter } from "../../../model/declarations.js";
import type { Span } from "../../../model/span.js";
import { namedRef, type TypeRef } from "../../../model/type-refs.js";
import { DocTypeReader } from "./doc-types.js";
import { dotted, type Names } from "./names.js";
import { UNKNOWN, type TypeScope } from "./type-scope.js";

export interface Tag extends Span {
  /** As written, without the `@`. */
  name: string;
  /** Without a tool's prefix or a variant's suffix: `template` for `@psalm-template-covariant`. */
  kind: string;
  /** All up to the next tag, with the stars at the start of lines blanked. */
  text: string;
}

/** A type and the variable that it is given to, as in `@param`, `@var` and `@property`. */
export interface TypedName {
  type: TypeRef;
  name?: string;
}

const TAG = /@(?<=^[ \t]*(?:\/?\*+[ \t]*)?@)([\w\\-]+)/gm;
/** A docblock of one line has nowhere else to put its second tag. */
const TAG_IN_LINE = /@(?<=[\s*]@)([\w\\-]+)/g;
const DECORATION =
  /^(?:phpstan-|psalm-|phan-)?(?:template-(?=extends|implements|use))?|-(?:covariant|contravariant|read|write)$/g;
/** Tags that become types, or are prose. They are not kept as annotations. */
const NOT_ANNOTATIONS =
  /^(?:param|return|var|template|extends|implements|use|method|property|type|import-type|author|copyright|license|see|link|since|package)$/;
const VARIABLE = /&?\s*(?:\.\.\.)?\s*\$[\w\x80-\uffff]+/y;

export class Docblock {
  static readonly NONE = new Docblock("", []);
  private readonly tags: Tag[] = [];

  constructor(source: string, comments: Span[]) {
    for (const { start, end } of comments) {
      const comment = source.slice(start, end - "*/".length);
      const matches = [...comment.matchAll(/^\/\*+[ \t]*@.*$/.test(comment) ? TAG_IN_LINE : TAG)];
      for (const [position, { 0: written, 1: name = "", index }] of matches.entries()) {
        const rest = comment.slice(index + written.length, matches[position + 1]?.index);
        const text = rest.replace(/\*(?<=[\r\n][ \t]*\*)/g, " ");
        const kind = name.replace(DECORATION, "");
        this.tags.push({
          name,
          kind,
          text,
          start: start + index,
          end: start + index + written.length,
        });
      }
    }
  }

  /** A tool's own form of a tag is the more exact, so it comes first. */
  all(...kinds: string[]): Tag[] {
    const rank = (tag: Tag): number => (/^(?:phpstan|psalm)-/.test(tag.name) ? 0 : 1);
    return this.tags.filter((tag) => kinds.includes(tag.kind)).sort((a, b) => rank(a) - rank(b));
  }

  types(scope: TypeScope, ...kinds: string[]): TypeRef[] {
    return this.all(...kinds).map((tag) => new DocTypeReader(tag.text, scope).type());
  }

  typedNames(kind: string, scope: TypeScope): TypedName[] {
    return this.all(kind).map((tag) => typedName(tag, scope));
  }

  annotations(names: Names): Annotation[] {
    return this.tags
      .filter((tag) => !NOT_ANNOTATIONS.test(tag.kind))
      .map(({ name: written, start, end }) => {
        // Doctrine's annotations are classes, and are imported as classes are.
        const name = (/^[A-Z]/.test(written) && names.imported(dotted(written))) || dotted(written);
        return { name: `@${name}`, start, end };
      });
  }

  /** Its `@template` parameters, and the scope in which they and its type aliases have meaning. */
  generics(outer: TypeScope): { scope: TypeScope; typeParameters: TypeParameter[] } {
    const tags = this.all("template", "type", "import-type").sort((a, b) => a.start - b.start);
    if (tags.length === 0) return { scope: outer, typeParameters: [] };
    const local = new Map(outer.local);
    const scope = { ...outer, local };
    const declared = tags.flatMap((tag) => {
      const reader = new DocTypeReader(tag.text, scope);
      const name = reader.take(/\w+/y);
      if (name === undefined) return [];
      const alias = tag.kind === "import-type" ? /\bas\s+(\w+)/.exec(tag.text)?.[1] : undefined;
      local.set(alias ?? name, tag.kind === "template" ? namedRef(name) : UNKNOWN);
      return [{ kind: tag.kind, name, reader }];
    });
    const typeParameters = new Map<string, TypeParameter>();
    for (const { kind, name, reader } of declared) {
      if (kind === "template") typeParameters.set(name, typeParameter(name, reader));
      if (kind !== "type") continue;
      reader.take("=");
      const type = reader.type();
      if (JSON.stringify(type).length < MAX_ALIAS_SIZE) local.set(name, type);
    }
    return { scope, typeParameters: [...typeParameters.values()] };
  }
}

/** Aliases are copied to where they are used, so aliases of aliases could double without end. */
const MAX_ALIAS_SIZE = 4000;

function typeParameter(name: string, reader: DocTypeReader): TypeParameter {
  const parameter: TypeParameter = { name };
  if (reader.take(/(?:of|as)\b/y)) parameter.bounds = [reader.type()];
  if (reader.take("=")) parameter.default = reader.type();
  return parameter;
}

/** Reads `Type $name`, or the older `$name Type`. */
export function typedName(tag: Tag, scope: TypeScope): TypedName {
  const reader = new DocTypeReader(tag.text, scope);
  const leading = tag.kind === "var" ? reader.take(/\$(?!this\b(?!\s+[\\A-Z]))\w+/y) : undefined;
  const type = reader.type();
  const variable = leading ?? reader.take(VARIABLE);
  return variable ? { type, name: variable.slice(variable.indexOf("$") + 1) } : { type };
}
