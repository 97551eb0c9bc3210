import { execFileSync } from "node:child_process";

/** Tests read the grammars, knowledge and signatures that the build makes, and some run `dist/`. */
export default function build() {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", "--quick"], {
    stdio: "inherit",
  });
}
