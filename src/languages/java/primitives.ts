const BOXES = new Map([
  ["boolean", "java.lang.Boolean"],
  ["byte", "java.lang.Byte"],
  ["short", "java.lang.Short"],
  ["char", "java.lang.Character"],
  ["int", "java.lang.Integer"],
  ["long", "java.lang.Long"],
  ["float", "java.lang.Float"],
  ["double", "java.lang.Double"],
]);

const UNBOXED = new Map([...BOXES].map(([primitive, box]) => [box, primitive]));

/** The qualified name of the class that stands for a primitive type, or for `void`. */
export function boxName(primitive: string): string {
  return BOXES.get(primitive) ?? "java.lang.Void";
}

export function unboxedName(qualifiedName: string): string | undefined {
  return UNBOXED.get(qualifiedName);
}

const BY_WIDTH = ["byte", "short", "int", "long", "float", "double"];

/** Whether a value converts to another primitive type with no cast. */
export function widens(from: string, to: string): boolean {
  const width = BY_WIDTH.indexOf(from === "char" ? "short" : from);
  return width >= 0 && width < BY_WIDTH.indexOf(to);
}
