import type { Semantics } from "../../../analysis/semantics.js";

export const semantics: Semantics = { name: "php" };
