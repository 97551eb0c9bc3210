import { writeFileSync } from "node:fs";
import { packagePath } from "../src/libraries/package-files.js";
import { configurationFiles } from "./configuration-reference.js";

for (const [path, text] of await configurationFiles()) writeFileSync(packagePath(path), text);
