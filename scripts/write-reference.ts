// Writes the pages that `reference.ts` makes. A test fails while they are stale.
import { writeFileSync } from "node:fs";
import { packagePath } from "../src/libraries/package-files.js";
import { referencePages } from "./reference.js";

for (const [path, text] of await referencePages()) writeFileSync(packagePath(path), text);
