import { ByteReader, DamagedClass } from "./byte-reader.js";
import { ConstantPool } from "./constant-pool.js";

const MAGIC = 0xcafebabe;

export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  variadic: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export type Attributes = Map<string, Buffer>;

export interface ClassMember {
  access: number;
  name: string;
  descriptor: string;
  attributes: Attributes;
}

export interface NestedClass {
  outer: string;
  simpleName: string;
  access: number;
}

/** Class names are binary here: `java/util/Map$Entry`. */
export interface ClassFile {
  pool: ConstantPool;
  access: number;
  name: string;
  supertypes: string[];
  fields: ClassMember[];
  methods: ClassMember[];
  attributes: Attributes;
  /** Every member class that the file mentions, its own and others'. */
  nested: Map<string, NestedClass>;
}

/** Throws `DamagedClass`, as does all that reads its attributes later. */
export function readClassFile(bytes: Uint8Array): ClassFile {
  const reader = new ByteReader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (reader.u4() !== MAGIC) throw new DamagedClass("it does not start as a class file does");
  // Any version will do: what is read here has not changed since Java 5.
  reader.u4();
  const pool = new ConstantPool(reader);
  const readAttributes = (): Attributes =>
    new Map(reader.list(() => [pool.text(reader.u2()), reader.take(reader.u4())]));
  const readMember = (): ClassMember => ({
    access: reader.u2(),
    name: pool.text(reader.u2()),
    descriptor: pool.text(reader.u2()),
    attributes: readAttributes(),
  });
  const access = reader.u2();
  const name = pool.name(reader.u2());
  const supertypes = [reader.u2(), ...reader.list(() => reader.u2())]
    .filter((index) => index !== 0)
    .map((index) => pool.name(index));
  const fields = reader.list(readMember);
  const methods = reader.list(readMember);
  const attributes = readAttributes();
  const nested = readNestedClasses(pool, attributes.get("InnerClasses"));
  return { pool, access, name, supertypes, fields, methods, attributes, nested };
}

function readNestedClasses(pool: ConstantPool, bytes?: Buffer): Map<string, NestedClass> {
  const nested = new Map<string, NestedClass>();
  if (!bytes) return nested;
  const reader = new ByteReader(bytes);
  for (let left = reader.u2(); left > 0; left--) {
    const [inner, outer, name, access] = [reader.u2(), reader.u2(), reader.u2(), reader.u2()];
    // Local and anonymous classes have no outer class or no name.
    if (outer === 0 || name === 0) continue;
    nested.set(pool.name(inner), { outer: pool.name(outer), simpleName: pool.text(name), access });
  }
  return nested;
}

export const MAX_NESTING = 64;

/** The name that source code uses: `java.util.Map.Entry`. */
export function sourceName(file: ClassFile, binaryName: string): string {
  let top = binaryName;
  let rest = "";
  for (let depth = 0; depth < MAX_NESTING; depth++) {
    const nested = file.nested.get(top);
    if (!nested) return top.replaceAll("/", ".") + rest;
    rest = `.${nested.simpleName}${rest}`;
    top = nested.outer;
  }
  throw new DamagedClass("its classes are nested in a circle");
}
