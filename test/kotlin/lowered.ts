import { lowerFile } from "../../src/languages/kotlin/lower/file.js";
import { loadGrammar } from "../../src/languages/shared/grammar.js";
import { forEachChild } from "../../src/model/walk.js";

const grammar = await loadGrammar("kotlin");

export function lower(source, path = "/Sample.kt") {
  return lowerFile(grammar, path, source);
}

/** The top-level declarations of a file that must parse. */
export function declarationsOf(source) {
  const { declarations, problems } = lower(source);
  if (problems.length > 0) throw new Error(`does not parse: ${source.slice(problems[0].offset)}`);
  return declarations.members[0].members;
}

/** Each statement of a function's body as nested lists, so that a test can state its structure. */
export function statementsOf(code) {
  const { bodies } = lower(`fun sample() {\n${code}\n}`);
  return bodies.bodies[0].statements.map((node) => show(node, bodies.locals));
}

function show(node, locals) {
  const children = [];
  forEachChild(node, (child) => children.push(show(child, locals)));
  const generic = node.typeArguments ? `<${node.typeArguments.map(({ name }) => name)}>` : "";
  if (node.kind === "name") return node.name + generic;
  if (node.kind === "member") return `${children[0]}${node.via ?? "."}${node.name}${generic}`;
  if (node.kind === "local") return `$${locals[node.local].name}`;
  if (node.kind === "literal") return node.value ?? node.type;
  if (node.kind === "block") return `{${children.join("; ")}}`;
  if (node.kind === "declare") children.unshift(locals[node.local].name);
  const head = node.operator ?? node.how ?? node.role ?? node.kind;
  return `(${[node.label ? `${head}@${node.label}` : head, ...children].join(" ")})`;
}
