import { isAtLeast, type Spelling } from "../../../analysis/spelling.js";

export const spelling: Spelling = {
  discard: (version, name) => ({
    prefix: `val ${isAtLeast(version, "2.3") ? "_" : name} = `,
    declares: true,
  }),
  exceptions: { root: "kotlin.Throwable" },
  scalars: ["kotlin.Number", "kotlin.Boolean"],
  marker: (name) => `@${name}`,
};
