import type { TypeParameter } from "../../model/declarations.js";
import {
  absoluteRef,
  namedRef,
  primitiveRef,
  type NamedTypeRef,
  type TypeRef,
} from "../../model/type-refs.js";
import { DamagedClass } from "./byte-reader.js";
import { sourceName, type ClassFile } from "./class-file.js";

/** An array may have 255 dimensions. */
const MAX_TYPE_DEPTH = 300;

const PRIMITIVES = new Map([
  ["B", "byte"],
  ["C", "char"],
  ["D", "double"],
  ["F", "float"],
  ["I", "int"],
  ["J", "long"],
  ["S", "short"],
  ["V", "void"],
  ["Z", "boolean"],
]);

export function isObject(type: TypeRef): boolean {
  return type.kind === "named" && type.name === "java.lang.Object";
}

/** Reads a generic signature (JVMS 4.7.9.1), or a descriptor, which is one without generics. */
export class SignatureReader {
  private position = 0;

  constructor(
    private readonly file: ClassFile,
    private readonly text: string,
  ) {}

  typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.skip("<")) return parameters;
    while (!this.skip(">")) {
      const name = this.nameBefore(":");
      const bounds: TypeRef[] = [];
      // The class bound is empty when the first bound is an interface.
      while (this.skip(":")) if (this.text[this.position] !== ":") bounds.push(this.type());
      parameters.push(bounds.every(isObject) ? { name } : { name, bounds });
    }
    return parameters;
  }

  parameterTypes(): TypeRef[] {
    if (!this.skip("(")) this.fail();
    const types: TypeRef[] = [];
    while (!this.skip(")")) types.push(this.type());
    return types;
  }

  remainingTypes(): TypeRef[] {
    const types: TypeRef[] = [];
    while (this.position < this.text.length) types.push(this.type());
    return types;
  }

  type(depth = 0): TypeRef {
    if (depth > MAX_TYPE_DEPTH) this.fail();
    const tag = this.text.charAt(this.position++);
    switch (tag) {
      case "L":
        return this.classType(depth);
      case "T": {
        const variable = namedRef(this.nameBefore(";"));
        this.skip(";");
        return variable;
      }
      case "[":
        return { kind: "array", element: this.type(depth + 1) };
      case "*":
        return { kind: "wildcard" };
      case "+":
        return { kind: "wildcard", bound: this.type(depth + 1) };
      case "-":
        return { kind: "wildcard", bound: this.type(depth + 1), lower: true };
      default:
        return primitiveRef(PRIMITIVES.get(tag) ?? this.fail());
    }
  }

  private classType(depth: number): TypeRef {
    const name = sourceName(this.file, this.nameBefore("<.;"));
    let type = absoluteRef(name, this.typeArguments(depth));
    for (let inner = depth; this.skip("."); inner++) {
      if (inner > MAX_TYPE_DEPTH) this.fail();
      const member: NamedTypeRef = { kind: "named", name: this.nameBefore("<.;"), owner: type };
      const typeArguments = this.typeArguments(inner);
      if (typeArguments) member.arguments = typeArguments;
      type = member;
    }
    return this.skip(";") ? type : this.fail();
  }

  private typeArguments(depth: number): TypeRef[] | undefined {
    if (!this.skip("<")) return undefined;
    const types: TypeRef[] = [];
    while (!this.skip(">")) types.push(this.type(depth + 1));
    return types;
  }

  private nameBefore(endings: string): string {
    const start = this.position;
    while (!endings.includes(this.text[this.position] ?? this.fail())) this.position++;
    return this.text.slice(start, this.position);
  }

  private skip(character: string): boolean {
    const isNext = this.text[this.position] === character;
    if (isNext) this.position++;
    return isNext;
  }

  private fail(): never {
    throw new DamagedClass("a signature is malformed");
  }
}
