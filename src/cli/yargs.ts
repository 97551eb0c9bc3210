import { createRequire } from "node:module";
import type Yargs from "yargs/yargs";

// Every run pays for this, and requiring takes half as long as importing. The CommonJS build is
// also the one that wraps help at spaces.
export const yargs: typeof Yargs = createRequire(import.meta.url)("yargs/yargs");
