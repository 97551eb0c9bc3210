// Classes that Java and Kotlin each know under a name of their own.

const BOXES = new Map([
  ["boolean", "Boolean"],
  ["byte", "Byte"],
  ["char", "Character"],
  ["short", "Short"],
  ["int", "Integer"],
  ["long", "Long"],
  ["float", "Float"],
  ["double", "Double"],
]);

const kotlinName = (primitive: string): string =>
  `kotlin.${primitive.charAt(0).toUpperCase()}${primitive.slice(1)}`;

/** For each of Java's primitives, Kotlin's class. */
export const KOTLIN_PRIMITIVES = new Map([...BOXES.keys()].map((name) => [name, kotlinName(name)]));

/** Java's class, then Kotlin's. A collection has a read-only form and then a mutable one. */
const MAPPED: [java: string, kotlin: string, mutable?: string][] = [
  ...[...BOXES].map(([name, box]): [string, string] => [`java.lang.${box}`, kotlinName(name)]),
  ["java.lang.Object", "kotlin.Any"],
  ["java.lang.String", "kotlin.String"],
  ["java.lang.CharSequence", "kotlin.CharSequence"],
  ["java.lang.Comparable", "kotlin.Comparable"],
  ["java.lang.Enum", "kotlin.Enum"],
  ["java.lang.Number", "kotlin.Number"],
  ["java.lang.Throwable", "kotlin.Throwable"],
  ["java.lang.annotation.Annotation", "kotlin.Annotation"],
  ["java.lang.Iterable", "kotlin.collections.Iterable", "kotlin.collections.MutableIterable"],
  ...["Iterator", "ListIterator", "Collection", "List", "Set", "Map"].map(
    (name): [string, string, string] => [
      `java.util.${name}`,
      `kotlin.collections.${name}`,
      `kotlin.collections.Mutable${name}`,
    ],
  ),
  [
    "java.util.Map.Entry",
    "kotlin.collections.Map.Entry",
    "kotlin.collections.MutableMap.MutableEntry",
  ],
];

export const KOTLIN_CLASS_OF = new Map(
  MAPPED.map(([java, kotlin, mutable]) => [java, mutable ?? kotlin]),
);

export const JAVA_CLASS_OF = new Map(
  MAPPED.flatMap(([java, kotlin, mutable]) => [
    [kotlin, java],
    [mutable ?? kotlin, java],
  ]),
);

export const READ_ONLY_CLASS_OF = new Map(
  MAPPED.flatMap(([, kotlin, mutable]) => (mutable ? [[mutable, kotlin]] : [])),
);
