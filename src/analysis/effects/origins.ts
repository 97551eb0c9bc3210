// Where the value of a variable comes from, judging by all its assignments at once.
import type { Node } from "../../model/nodes.js";
import type { Body, Site } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import { declaredMeaningOf } from "../typing/expressions.js";

/** Each value that a local is given; nothing if a loop, a pattern or an update gives it one too. */
export function valuesOfLocal(id: number, body: Body): Node[] | undefined {
  const values: Node[] = [];
  for (const node of body.nodes) {
    if ((node.kind !== "local" && node.kind !== "declare") || node.local !== id) continue;
    const parent = body.parentOf(node);
    if (node.kind === "declare" && node.value) {
      if (node.delegated) return undefined;
      values.push(node.value);
    } else if (parent?.kind === "assign" && parent.target === node) {
      if (parent.value && parent.operator === "=") values.push(parent.value);
      else if (parent.operator === "=&" || parent.operator === "??=") return undefined;
    } else if (isSupplied(node, parent)) {
      return undefined;
    }
  }
  return body.definitionOf(id)?.kind === "try" ? undefined : values;
}

function isSupplied(node: Node, parent: Node | undefined): boolean {
  if (parent?.kind === "forEach") return parent.item === node || parent.key === node;
  if (parent?.kind === "destructure") return parent.value !== node;
  return parent?.kind === "test" && parent.value !== node;
}

/** The expressions that a receiver can have come from; nothing when some are out of sight. */
export function originsOf({ node, body }: Site): Site[] | undefined {
  if (node.kind === "cast") return originsOf({ node: node.value, body });
  if (node.kind === "local") {
    const declaring = body.declaring(node.local);
    if (body.local(node.local).parameter !== undefined) return undefined;
    return valuesOfLocal(node.local, declaring)?.map((value) => ({ node: value, body: declaring }));
  }
  if (node.kind !== "name" && node.kind !== "member") return [{ node, body }];
  const meaning = declaredMeaningOf(node, body);
  const field = meaning.kind === "value" ? meaning.entity : undefined;
  return field?.is("field") ? valuesOfField(field, body) : undefined;
}

/** Only the assignments in the field's own class are looked for. */
function valuesOfField(field: Entity, { resolver }: Body): Site[] {
  const initialiser = resolver.program.bodyOf(field);
  const values = initialiser ? [{ node: initialiser.root, body: initialiser }] : [];
  for (const member of field.parent?.members ?? []) {
    const body = resolver.program.bodyOf(member);
    if (!body) continue;
    for (const node of body.nodes) {
      if (node.kind !== "assign" || !node.value) continue;
      const { target } = node;
      if ((target.kind === "name" || target.kind === "member") && target.name === field.name)
        values.push({ node: node.value, body });
    }
  }
  return values;
}

/** Whether two expressions are written alike. */
export function isSameExpression(first: Node | undefined, second: Node | undefined): boolean {
  return first !== undefined && second !== undefined && shapeOf(first) === shapeOf(second);
}

const PLACEMENT = new Set(["start", "end", "at", "atEnd", "via", "parent"]);

function shapeOf(node: Node): string {
  const bare: Node =
    node.kind === "member" && node.object.kind === "this"
      ? { kind: "name", name: node.name, start: 0, end: 0 }
      : node;
  return JSON.stringify(bare, (key, value: unknown) => (PLACEMENT.has(key) ? undefined : value));
}
