import {
  CONSTRUCTOR,
  NOWHERE,
  type Declaration,
  type Declared,
  type FunctionDeclaration,
  type Modifier,
  type NamespaceDeclaration,
  type Parameter,
  type TypeDeclaration,
} from "../../model/declarations.js";
import type { FileDeclarations } from "../../model/files.js";
import { qualifierOf, simpleName } from "../../model/names.js";
import { absoluteRef } from "../../model/type-refs.js";
import { annotationsIn, parameterAnnotationsIn } from "./annotations.js";
import { ByteReader } from "./byte-reader.js";
import {
  ACCESS,
  MAX_NESTING,
  sourceName,
  type Attributes,
  type ClassFile,
  type ClassMember,
} from "./class-file.js";
import { isObject, SignatureReader } from "./signatures.js";

export const PACKAGE_INFO = "package-info";

/** Gives the class of a binary name, if it is at hand. */
export type ClassLoader = (binaryName: string) => ClassFile | undefined;

/**
 * A top-level class with the classes in it, or a package's annotations, as a source file would
 * declare them. What is private or made up by the compiler is left out.
 */
export function declarationsOf(file: ClassFile, load: ClassLoader): FileDeclarations {
  const qualified = file.name.replaceAll("/", ".");
  const name = simpleName(qualified);
  const namespace: NamespaceDeclaration = {
    kind: "namespace",
    name: qualifierOf(qualified),
    members: [],
    ...NOWHERE,
  };
  if (name === PACKAGE_INFO) namespace.annotations = annotationsIn(file, file.attributes);
  else namespace.members.push(typeOf(file, { simpleName: name, access: file.access }, load, 0));
  return { members: [namespace] };
}

function typeOf(
  file: ClassFile,
  { simpleName: name, access }: { simpleName: string; access: number },
  load: ClassLoader,
  depth: number,
): TypeDeclaration {
  const isInner = depth > 0 && !(access & ACCESS.static);
  const isRecord = file.attributes.has("Record");
  // A record's private fields are its components, which patterns take apart.
  const fields = isRecord ? file.fields : file.fields.filter(isUsable);
  const members: Declaration[] = [
    ...fields.map((field) => fieldOf(file, field)),
    ...file.methods.filter(isUsable).map((method) => methodOf(file, method, isInner)),
  ];
  for (const [binaryName, nested] of file.nested) {
    // A member's binary name extends its owner's, so this cannot go round in a circle.
    if (nested.outer !== file.name || !binaryName.startsWith(`${file.name}$`)) continue;
    const inner = nested.access & ACCESS.synthetic ? undefined : load(binaryName);
    if (inner?.name === binaryName && depth < MAX_NESTING) {
      members.push(typeOf(inner, nested, load, depth + 1));
    }
  }
  const declared = declaredOf(file, name, access, file.attributes);
  const type: TypeDeclaration = { kind: "type", form: formOf(access), ...declared, members };
  if (isRecord) type.modifiers = [...(type.modifiers ?? []), "java:record"];

  const signature = signatureIn(file, file.attributes);
  const typeParameters = signature?.typeParameters();
  if (typeParameters?.length) type.typeParameters = typeParameters;
  const supertypes = (
    signature?.remainingTypes() ??
    file.supertypes.map((each) => absoluteRef(sourceName(file, each)))
  ).filter((supertype) => !isObject(supertype));
  if (supertypes.length > 0) type.supertypes = supertypes;
  return type;
}

function formOf(access: number): TypeDeclaration["form"] {
  if (access & ACCESS.annotation) return "annotation";
  if (access & ACCESS.interface) return "interface";
  return access & ACCESS.enum ? "enum" : "class";
}

function isUsable({ access, name }: ClassMember): boolean {
  return !(access & (ACCESS.private | ACCESS.synthetic)) && name !== "<clinit>";
}

const FLAGS = ["private", "protected", "static", "final", "abstract", "native"] as const;

function declaredOf(
  file: ClassFile,
  name: string,
  access: number,
  attributes: Attributes,
  ...implied: Modifier[]
): Declared {
  const modifiers: Modifier[] = [...FLAGS.filter((flag) => access & ACCESS[flag]), ...implied];
  if (!(access & (ACCESS.public | ACCESS.protected | ACCESS.private))) modifiers.push("package");
  const declared: Declared = { name, ...NOWHERE };
  if (modifiers.length > 0) declared.modifiers = modifiers;
  const annotations = annotationsIn(file, attributes);
  if (annotations.length > 0) declared.annotations = annotations;
  return declared;
}

function signatureIn(file: ClassFile, attributes: Attributes): SignatureReader | undefined {
  const bytes = attributes.get("Signature");
  return bytes && new SignatureReader(file, file.pool.text(new ByteReader(bytes).u2()));
}

function fieldOf(file: ClassFile, field: ClassMember): Declaration {
  const { name, access, attributes, descriptor } = field;
  const type = (signatureIn(file, attributes) ?? new SignatureReader(file, descriptor)).type();
  const implied: Modifier[] = access & ACCESS.enum ? ["constant"] : [];
  return { kind: "field", ...declaredOf(file, name, access, attributes, ...implied), type };
}

function methodOf(file: ClassFile, method: ClassMember, inInnerClass: boolean): Declaration {
  const { name, access, attributes, descriptor } = method;
  const isConstructor = name === CONSTRUCTOR;
  const generic = signatureIn(file, attributes);
  const signature = generic ?? new SignatureReader(file, descriptor);
  const typeParameters = signature.typeParameters();
  // The descriptor of an inner class's constructor starts with the outer object.
  const types = signature.parameterTypes().slice(isConstructor && inInnerClass && !generic ? 1 : 0);
  const annotated = parameterAnnotationsIn(file, attributes);
  const parameters = types.map((type, index) => {
    const fromLast = types.length - 1 - index;
    const isVariadic = fromLast === 0 && access & ACCESS.variadic && type.kind === "array";
    const parameter: Parameter = isVariadic
      ? { name: "", type: type.element, variadic: true }
      : { name: "", type };
    if (annotated[fromLast]?.length) parameter.annotations = annotated[fromLast];
    return parameter;
  });
  const isSealed = isConstructor || access & ACCESS.static || (access | file.access) & ACCESS.final;
  const implied: Modifier[] = isSealed ? [] : ["overridable"];
  const declared = declaredOf(file, name, access, attributes, ...implied);
  const declaration: FunctionDeclaration = { kind: "function", ...declared, parameters };
  if (typeParameters.length > 0) declaration.typeParameters = typeParameters;
  if (isConstructor) declaration.form = "constructor";
  else declaration.result = signature.type();
  return declaration;
}
