import { basename } from "node:path";
import type {
  Annotation,
  Declaration,
  ImportDeclaration,
  NamespaceDeclaration,
} from "../../../model/declarations.js";
import type { FileDeclarations, FileProblem, LoweredFile } from "../../../model/files.js";
import { qualify, simpleName } from "../../../model/names.js";
import type { Node } from "../../../model/nodes.js";
import type { Grammar } from "../../shared/grammar.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { parseKotlin } from "../prepare/parse.js";
import { Context } from "./context.js";
import { isDeclaration, lowerDeclaration } from "./declarations.js";
import { blockOf, initializer } from "./functions.js";
import { lowerStatement } from "./statements.js";

export function lowerFile(grammar: Grammar, path: string, source: string): LoweredFile {
  const parsed = parseKotlin(grammar, source);
  const context = new Context(source, parsed);
  const problems = parsed.broken.map(({ start, region }) =>
    unparsed(start, region === "file" || region === "class" ? "declaration" : "statement"),
  );
  const whole = { start: 0, end: source.length };
  const namespace: NamespaceDeclaration = {
    kind: "namespace",
    name: "",
    members: [],
    ...whole,
    at: 0,
    atEnd: 0,
  };
  const script: SyntaxNode[] = [];
  for (const node of parsed.root.namedChildren) {
    const member = node.hasError ? undefined : lowerTopLevel(context, node);
    if (member) namespace.members.push(member);
    else if (node.type === "package_header") namespace.name = qualifiedName(context, node);
    else if (path.endsWith(".kts") && !node.hasError) script.push(node);
    else problems.push(unparsed(context.span(node).start, "declaration"));
  }
  if (script.length > 0) {
    const lower = (): Node =>
      blockOf(
        script.map((node) => lowerStatement(context, node)),
        whole,
      );
    namespace.members.push(initializer(context, whole, lower));
  }
  const declarations: FileDeclarations = { members: [namespace] };
  if (parsed.annotations.length > 0) declarations.annotations = parsed.annotations;
  if (namespace.members.some(({ kind }) => kind === "function" || kind === "field")) {
    declarations.alsoDeclares = [qualify(namespace.name, facadeName(path, parsed.annotations))];
  }
  return { declarations, bodies: context.builder.finish(parsed.comments), problems };
}

function unparsed(offset: number, what: string): FileProblem {
  return { offset, message: `could not parse this ${what}; the rest was checked` };
}

function lowerTopLevel(context: Context, node: SyntaxNode): Declaration | undefined {
  if (node.type === "import") return lowerImport(context, node);
  return isDeclaration(node) ? lowerDeclaration(context, node, undefined) : undefined;
}

function qualifiedName(context: Context, node: SyntaxNode): string {
  const segments = node.find("qualified_identifier")?.namedChildren ?? [];
  return segments.map((segment) => context.first(segment).text).join(".");
}

function lowerImport(context: Context, node: SyntaxNode): ImportDeclaration {
  const {
    text: name,
    start: at,
    end: atEnd,
  } = context.last(node.children.findLast((child) => child.type !== ";") ?? node);
  const target = qualifiedName(context, node);
  return {
    kind: "import",
    name,
    target,
    absolute: true,
    start: context.first(node).start,
    end: atEnd,
    at,
    atEnd,
  };
}

/** The class that holds the file's top-level functions and properties, as Java sees them. */
function facadeName(path: string, annotations: Annotation[]): string {
  const chosen = annotations.find(({ name }) => simpleName(name) === "JvmName")?.arguments?.[0];
  const stem = basename(path)
    .replace(/\.kts?$/, "")
    .replace(/[^\p{L}\d_$]/gu, "_");
  return chosen?.value ?? `${stem.charAt(0).toUpperCase()}${stem.slice(1)}Kt`;
}
