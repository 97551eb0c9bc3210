import type { Declaration } from "../../../model/declarations.js";
import type { LoweredFile } from "../../../model/files.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { PreparedFile } from "../preprocess/prepared.js";
import { Lowering } from "./context.js";
import { lowerDeclaration } from "./declarations.js";

/** Lowers the tree of a prepared file, in C++ or C. */
export function lowerFile(prepared: PreparedFile, root: SyntaxNode): LoweredFile {
  const context = new Lowering(prepared);
  const members: Declaration[] = [];
  for (const child of root.children) lowerDeclaration(context, child, { modifiers: [] }, members);
  const { includes, suppressed, macroUses, comments, problems } = prepared;
  const bodies = context.builder.finish(comments);
  if (suppressed.length > 0) bodies.suppressed = suppressed;
  if (macroUses.length > 0) bodies.macroUses = macroUses;
  return {
    declarations: includes.length > 0 ? { members, includes } : { members },
    bodies,
    problems,
  };
}
