import type { Semantics } from "../../../analysis/semantics.js";
