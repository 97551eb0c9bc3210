import type { Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { block, named } from "./build.js";
import type { Context } from "./context.js";
import type { Docblock } from "./docblock.js";
import { isPrimitive } from "./type-scope.js";
import { variable } from "./variables.js";

/**
 * Applies a docblock to the statement under it: `@var` becomes a cast: of the assigned value, or
 * of the variable itself, at the first place where it has its value.
 */
export function underDocblock(context: Context, doc: Docblock, statement: Node): Node[] {
  const before: Node[] = [];
  const after: Node[] = [];
  const seen = new Set<string | undefined>();
  const nameOf = (node: Node | undefined): string | undefined =>
    node?.kind === "local" ? context.bodies.locals[node.local]?.name : undefined;
  const binds = (target: Node | undefined, name: string): boolean =>
    target?.kind === "destructure"
      ? target.targets.some((part) => binds(part, name))
      : nameOf(target) === name;

  for (const { type, name: written } of doc.typedNames("var", context.scope)) {
    if (type.kind === "unknown" || isPrimitive(type, "mixed") || seen.has(written)) continue;
    seen.add(written);
    if (
      statement.kind === "assign" &&
      statement.value &&
      (!written || binds(statement.target, written))
    ) {
      statement.value = cast(statement.value, type);
      continue;
    }
    const name = written ?? (statement.kind === "forEach" ? nameOf(statement.item) : undefined);
    if (name === undefined) continue;
    const assertionAt = ({ start }: Span): Node =>
      cast(variable(context, name, { start, end: start }), type);
    if (statement.kind === "forEach" && (binds(statement.item, name) || binds(statement.key, name)))
      statement.body = block(statement.body, [assertionAt(statement.body), statement.body]);
    else if (binds(statement, name) || (statement.kind === "opaque" && statement.name === "global"))
      after.push(assertionAt({ start: statement.end, end: statement.end }));
    else before.push(assertionAt(statement));
  }

  return [...before, statement, ...after];
}

function cast(value: Node, type: TypeRef): Node {
  return { kind: "cast", value, type, ...named(value, value) };
}
