// The type language of docblocks, as PHPStan and Psalm read it. What says more than the model can
// hold is widened: a conditional type to both of its branches.
import { absoluteRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import {
  ANY_ARRAY,
  CLASS_STRING,
  isPrimitive,
  keywordType,
  STATIC,
  unionOf,
  UNKNOWN,
  type TypeScope,
} from "./type-scope.js";

const MAX_TYPE_DEPTH = 30;

const WORD = /\$?[\\\w\x80-\uffff][\\\w\x80-\uffff-]*/y;
const NUMBER = /-?\d[\w.]*/y;
const QUOTED = /'[^']*'|"[^"]*"/y;
const SHAPE_KEY = /(?:[\w\\-]+(?:::\w+)?|'[^']*'|"[^"]*")\s*\??\s*:(?!:)/y;
const PARAMETER_TAIL = /&?\s*(?:\.\.\.)?\s*(?:\$\w+)?\s*=?/y;
/** Not the `&` of `Foo &$byReference`. */
const INTERSECTION = /&(?!\s*(?:\$(?!this\b)|\.\.\.|[,)=]))/y;

const SYNONYMS: [pattern: RegExp, type: TypeRef][] = [
  [/^(?:non-empty-|associative-)?(?:list|array)$/, ANY_ARRAY],
  [/^(?:integer|.+-int|int-mask(?:-of)?)$/, primitiveRef("int")],
  [/^boolean$/, primitiveRef("bool")],
  [/^double$/, primitiveRef("float")],
  [/^(?:no-?return|never-returns?)$/, primitiveRef("never")],
  [/^(?:.+-)?resource$/, primitiveRef("resource")],
  [/^(?:.+-string|array-key|scalar|numeric)$/, primitiveRef("string")],
  [/^(?:pure-callable|callback)$/, primitiveRef("callable")],
  [/-/, UNKNOWN],
];

/** With one type argument, these take it for the value and not for the key. */
const ITERABLES = /^(?:Traversable|Iterator|IteratorAggregate|Generator)$/i;

/** Reads types from a tag's text, and leaves `position` just after each. */
export class DocTypeReader {
  position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly scope: TypeScope,
  ) {}

  type(): TypeRef {
    if (this.depth > MAX_TYPE_DEPTH) return UNKNOWN;
    this.depth++;
    const members = [this.intersection()];
    while (this.take("|")) members.push(this.intersection());
    this.depth--;
    return unionOf(members);
  }

  /** Moves past a token and the space before it, or stays put. Patterns must be sticky. */
  take(token: string | RegExp): string | undefined {
    let start = this.position;
    while (this.text.charCodeAt(start) <= 32) start++;
    let taken: string | undefined;
    if (typeof token === "string") {
      if (this.text.startsWith(token, start)) taken = token;
    } else {
      token.lastIndex = start;
      taken = token.exec(this.text)?.[0];
    }
    if (taken) this.position = start + taken.length;
    return taken;
  }

  /** Like `take`, with no space allowed before the token. */
  private adjoins(token: string): boolean {
    return this.text.startsWith(token, this.position) && this.take(token) !== undefined;
  }

  private intersection(): TypeRef {
    const first = this.arrayOf();
    const members = [first];
    while (this.take(INTERSECTION)) members.push(this.arrayOf());
    return members.length === 1 ? first : { kind: "intersection", members };
  }

  private arrayOf(): TypeRef {
    const nullable = this.take("?");
    let type = this.atom();
    for (let depth = 0; depth < MAX_TYPE_DEPTH && this.adjoins("["); depth++) {
      const isOffset = !this.take("]");
      if (isOffset) this.listUntil("]", () => this.type());
      type = isOffset ? UNKNOWN : { kind: "array", element: type };
    }
    return nullable ? { ...type, nullable: true } : type;
  }

  private atom(): TypeRef {
    if (this.take("(")) return this.parenthesised();
    if (this.take(QUOTED)) return primitiveRef("string");
    if (this.take(NUMBER)) return primitiveRef("int");
    const before = this.position;
    const word = this.take(WORD);
    if (word === "$this") return STATIC;
    if (word === undefined || word.startsWith("$")) {
      this.position = before;
      return UNKNOWN;
    }
    if (this.adjoins("::")) {
      this.take(/[\w*]+/y);
      return UNKNOWN;
    }
    if (this.adjoins("<"))
      return this.named(
        word,
        this.listUntil(">", () => this.typeArgument()),
      );
    if (this.adjoins("{")) return this.shape(word);
    if (/^(?:pure-|\\)?(?:callable|closure)$/i.test(word) && this.adjoins("("))
      return this.signature();
    return this.named(word, []);
  }

  private parenthesised(): TypeRef {
    let type = this.take(/\$\w+(?=\s+is\b)/y) ? UNKNOWN : this.type();
    const verb = this.take(/is(?:\s+not)?\b/y);
    if (verb) {
      const tested = this.type();
      const branches = ["?", ":"].map((mark) => (this.take(mark) ? this.type() : UNKNOWN));
      // A container's `($id is class-string<T> ? T : mixed)` is `T`, which any other id leaves unknown.
      const isLookUp = verb === "is" && tested.kind === "named" && tested.name === CLASS_STRING;
      type = unionOf(
        isLookUp && isPrimitive(branches[1], "mixed") ? branches.slice(0, 1) : branches,
      );
    }
    return this.take(")") ? type : UNKNOWN;
  }

  private typeArgument(): TypeRef {
    this.take(/(?:covariant|contravariant)\s/y);
    return this.take("*") ? UNKNOWN : this.type();
  }

  private shape(word: string): TypeRef {
    const entries: { key: string; type: TypeRef }[] = [];
    const values = this.listUntil("}", () => {
      if (this.take("...")) {
        const rest = this.take("<") ? this.listUntil(">", () => this.type()) : [];
        return rest.at(-1) ?? UNKNOWN;
      }
      const key = this.take(SHAPE_KEY)?.replace(/^['"]|['"]?\s*\??\s*:$/g, "");
      const type = this.type();
      entries.push({ key: key ?? String(entries.length), type });
      return type;
    });
    if (word === "object") return primitiveRef(word);
    return { kind: "array", element: unionOf(values), entries };
  }

  private signature(): TypeRef {
    const parameters = this.listUntil(")", () => {
      const type = this.type();
      this.take(PARAMETER_TAIL);
      return type;
    });
    if (!this.take(":")) return { kind: "function", parameters, result: UNKNOWN };
    this.depth++;
    const result = this.depth > MAX_TYPE_DEPTH ? UNKNOWN : this.arrayOf();
    this.depth--;
    return { kind: "function", parameters, result };
  }

  private listUntil(closer: string, read: () => TypeRef): TypeRef[] {
    const items: TypeRef[] = [];
    while (!this.take(closer)) {
      items.push(read());
      if (!this.take(",")) return this.take(closer) ? items : [UNKNOWN];
    }
    return items;
  }

  private named(word: string, typeArguments: TypeRef[]): TypeRef {
    const local = this.scope.local.get(word);
    if (local) return local;
    const [first, second] = typeArguments;
    if (word === CLASS_STRING && first) return absoluteRef(CLASS_STRING, [first]);
    const known =
      keywordType(word, this.scope) ?? SYNONYMS.find(([pattern]) => pattern.test(word))?.[1];
    if (known?.kind === "array" && first)
      return second ? { ...known, key: first, element: second } : { ...known, element: first };
    // `static<K, V>` changes the type arguments, which only a named class can carry.
    if (known?.kind === "self" && first) {
      const { self } = this.scope;
      return self?.kind === "named" ? { ...self, arguments: typeArguments } : UNKNOWN;
    }
    if (known)
      return known.kind === "named" && first ? { ...known, arguments: typeArguments } : known;
    const name = this.scope.names.ofClass(word);
    if (!first) return absoluteRef(name);
    return absoluteRef(name, !second && ITERABLES.test(name) ? [UNKNOWN, first] : typeArguments);
  }
}
