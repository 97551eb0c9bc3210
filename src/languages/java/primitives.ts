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
