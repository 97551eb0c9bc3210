import type { Body } from "../../analysis/index/body.js";
import type { Node } from "../../model/nodes.js";
import type { CheckedFile } from "../support/checked-file.js";

const givenByBody = new WeakMap<Body, Map<string, string>>();
const takenByFile = new WeakMap<CheckedFile, Set<string>>();

/** A name for a new variable that clashes neither with the file nor with the body's other fixes. */
export function freshName(
  stem: "unused" | "guard",
  node: Node,
  body: Body,
  file: CheckedFile,
): string {
  const given = givenByBody.get(body) ?? new Map<string, string>();
  givenByBody.set(body, given);
  const taken = takenByFile.get(file) ?? namesIn(file);
  takenByFile.set(file, taken);
  let name = given.get(`${stem} ${node.start}`);
  const used = new Set(given.values());
  for (let number = 1; name === undefined; number++) {
    const candidate = number === 1 ? stem : `${stem}${number}`;
    if (!taken.has(candidate) && !used.has(candidate)) name = candidate;
  }
  given.set(`${stem} ${node.start}`, name);
  return name;
}

function namesIn({ lines, suppressions }: CheckedFile): Set<string> {
  const words = [...lines.text.matchAll(/(?<![\w"-])(unused|guard)\d*\b/g)];
  return new Set(words.filter(({ index }) => !suppressions.commentAt(index)).map(([word]) => word));
}
