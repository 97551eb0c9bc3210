#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { runCompiled } from "./compiled.js";

// The build makes this of `main.ts`.
runCompiled(fileURLToPath(new URL("main.cjs", import.meta.url)));
