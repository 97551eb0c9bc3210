import { isAtLeast, type Spelling } from "../../../analysis/spelling.js";

export const spelling: Spelling = {
  discard: (version) => ({
    prefix: isAtLeast(version, "8.5") ? "(void) " : "$_ = ",
    fallback: "$_ = ",
  }),
  exceptions: { root: "Throwable" },
  marker: (name) => `#[${name.includes(".") ? "\\" : ""}${name.replaceAll(".", "\\")}]`,
  builtInMarker: "#[\\NoDiscard]",
  beforeMarker: (declaration) => /^\/\*.*?\*\/\s*/s.exec(declaration)?.[0].length ?? 0,
};
