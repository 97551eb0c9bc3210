import { writeFileSync } from "node:fs";
import { packagePath } from "../src/libraries/package-files.js";
import { configJsonSchema } from "../src/project/config/schema.js";

writeFileSync(
  packagePath("mustuse.schema.json"),
  `${JSON.stringify(configJsonSchema(), null, 2)}\n`,
);
