import { isAtLeast, type Spelling } from "../../../analysis/spelling.js";

export const spelling: Spelling = {
  discard(version, name) {
    // `var` came with Java 10, and `_` as a name with 22. Java 8 is also written 1.8.
    const type = version === undefined || isAtLeast(version, "10") ? "var" : "Object";
    return {
      prefix: `${type} ${isAtLeast(version, "22") ? "_" : name} = `,
      declares: true,
      terminator: ";",
    };
  },
  exceptions: {
    root: "java.lang.Throwable",
    unchecked: ["java.lang.RuntimeException", "java.lang.Error"],
  },
  marker: (name) => `@${name}`,
};
