import type { Modifier, NamespaceDeclaration } from "../../../model/declarations.js";
import type { FileProblem, LoweredFile } from "../../../model/files.js";
import { Lines } from "../../../model/lines.js";
import { qualify, simpleName } from "../../../model/names.js";
import type { Span } from "../../../model/span.js";
import type { Grammar } from "../../shared/grammar.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { parseFile } from "../prepare/recover.js";
import { block, named } from "./build.js";
import { initializer, lowerClass } from "./classes.js";
import { Context, isBroken } from "./context.js";
import { lowerConstants } from "./fields.js";
import { lowerFunction } from "./functions.js";
import { dotted, Names, type ImportKind } from "./names.js";
import { lowerStatements } from "./statements.js";

/** A namespace and the statements in it. Code before any `namespace` is in the global one. */
interface Section extends Span {
  name?: SyntaxNode | undefined;
  nodes: SyntaxNode[];
}

const DECLARATIONS = new Set([
  "function_definition",
  "class_declaration",
  "interface_declaration",
  "trait_declaration",
  "enum_declaration",
  "const_declaration",
]);

export function lowerFile(grammar: Grammar, source: string): LoweredFile {
  const parsed = parseFile(grammar, source);
  const context = new Context(source, parsed);
  const namespaces = sectionsOf(parsed.root, source.length).map((section) =>
    lowerSection(context, section),
  );
  for (const blanked of context.takeBlanked(0, Infinity)) context.unparsed(blanked, "statement");
  if (parsed.root.hasError && context.problems.length === 0)
    context.unparsed(parsed.root, "statement");
  return {
    declarations: { members: namespaces.filter((namespace) => namespace.members.length > 0) },
    bodies: context.bodies.finish(parsed.comments.flatMap(({ start, end }) => [start, end])),
    problems: onePerLine(context.problems, source),
  };
}

function onePerLine(problems: FileProblem[], source: string): FileProblem[] {
  if (problems.length < 2) return problems;
  const lines = new Lines(source);
  const sorted = problems.toSorted((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
  const lineOf = (problem: FileProblem | undefined): number =>
    problem ? lines.lineAt(problem.offset ?? 0) : 0;
  return sorted.filter((problem, position) => lineOf(problem) !== lineOf(sorted[position - 1]));
}

function sectionsOf(root: SyntaxNode, length: number): Section[] {
  let current: Section = { start: 0, end: length, nodes: [] };
  const sections = [current];
  for (const node of root.namedChildren) {
    if (node.type === "namespace_definition") {
      current.end = node.start;
      const nodes = node.child("body")?.namedChildren ?? [];
      current = { start: node.start, end: length, name: node.child("name"), nodes };
      sections.push(current);
    } else if (!isInert(node)) current.nodes.push(node);
  }
  return sections;
}

function isInert(node: SyntaxNode): boolean {
  if (node.type === "declare_statement")
    return !node.hasError && /^(?:;|empty_statement|\))$/.test(node.children.at(-1)?.type ?? "");
  return node.type === "php_tag" || node.type === "text";
}

function lowerSection(context: Context, section: Section): NamespaceDeclaration {
  const name = section.name ? dotted(context.text(section.name)) : "";
  context.scope = { names: new Names(name), local: new Map() };
  context.members = [];
  const code: SyntaxNode[] = [];
  for (const node of section.nodes) {
    if (node.type === "namespace_use_declaration") addImports(context, node);
  }
  for (const node of section.nodes) {
    if (isBroken(node)) code.push(node);
    else if (isDeclaration(node)) lowerDeclaration(context, node, false);
    else if (node.type !== "namespace_use_declaration") code.push(node);
  }
  if (code.length > 0) {
    // The namespaces of a file have their variables in common, but a local belongs to one body.
    context.frame.variables = new Map();
    const body = context.bodies.addBody(() =>
      block(section, lowerStatements(context, section, code)),
    );
    context.members.push(initializer(section, body));
  }
  const at = section.name ?? { start: section.start, end: section.start };
  return { kind: "namespace", name, members: context.members, ...named(section, at) };
}

function addImports(context: Context, node: SyntaxNode): void {
  const prefix = node.find("namespace_name");
  const clauses = (node.child("body") ?? node).findAll("namespace_use_clause");
  // The grammar gives the `function` of `use function a, b` to the first name only.
  const common = kindOf(prefix ? node : clauses[0]) ?? "class";
  for (const clause of clauses) {
    const written = dotted(context.text(clause.firstNamed ?? clause));
    const target = qualify(prefix ? dotted(context.text(prefix)) : "", written);
    const alias = clause.child("alias");
    context.scope.names.addImport(
      kindOf(clause) ?? common,
      alias ? context.text(alias) : simpleName(target),
      target,
    );
  }
}

function kindOf(node: SyntaxNode | undefined): ImportKind | undefined {
  const keyword = node?.child("type")?.type;
  return keyword === "function" || keyword === "const" ? keyword : undefined;
}

export function isDeclaration(node: SyntaxNode): boolean {
  return DECLARATIONS.has(node.type);
}

/** A `conditional` declaration stands inside other code, as a polyfill does. */
export function lowerDeclaration(context: Context, node: SyntaxNode, conditional: boolean): void {
  const modifiers: Modifier[] = conditional ? ["php:conditional"] : [];
  if (node.type === "const_declaration")
    context.members.push(...lowerConstants(context, node, false));
  else if (node.type === "function_definition")
    context.members.push(lowerFunction(context, node, modifiers));
  else context.members.push(lowerClass(context, node, modifiers));
}
