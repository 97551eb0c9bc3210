import { basename } from "node:path";
import {
  NOWHERE,
  type Declaration,
  type ImportDeclaration,
  type NamespaceDeclaration,
  type TypeDeclaration,
} from "../../../model/declarations.js";
import type { LoweredFile } from "../../../model/files.js";
import { simpleName } from "../../../model/names.js";
import type { Grammar } from "../../shared/grammar.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { parseJava } from "../parse/parse.js";
import { isTypeDeclaration, lowerMembers, lowerTypeDeclaration } from "./classes.js";
import { Context } from "./context.js";
import { prefixOf, withPrefix } from "./modifiers.js";

const HEADINGS = new Set(["package_declaration", "import_declaration", "module_declaration"]);

/** A file is one namespace, its package, which holds its imports and its types. */
export function lowerFile(grammar: Grammar, path: string, text: string): LoweredFile {
  const parsed = parseJava(grammar, text);
  const context = new Context(text, parsed);
  const { root } = parsed;
  const namespace = lowerPackage(context, root);
  const imports = root.findAll("import_declaration").map((node) => lowerImport(context, node));
  const rest = root.children.filter((node) => node.named && !HEADINGS.has(node.type));
  // Only a file with no package may have methods outside a class.
  const isCompact = namespace.name === "" && root.find("method_declaration") !== undefined;
  const types = isCompact
    ? lowerCompactFile(context, basename(path, ".java"), rest)
    : rest.flatMap((node) => lowerTopLevel(context, node));
  namespace.members = [...imports, ...types];
  return {
    declarations: { members: [namespace] },
    bodies: context.builder.finish(parsed.comments),
    problems: context.problems,
  };
}

function lowerPackage(context: Context, root: SyntaxNode): NamespaceDeclaration {
  const node = root.find("package_declaration");
  const name = node?.lastNamed;
  const namespace: NamespaceDeclaration = {
    kind: "namespace",
    name: context.nameOf(name),
    members: [],
    ...context.spanOf({ start: 0, end: context.text.length }, name ?? NOWHERE),
  };
  return withPrefix(namespace, [], node && prefixOf(context, node).annotations);
}

function lowerImport(context: Context, node: SyntaxNode): ImportDeclaration {
  const target = context.nameOf(node.firstNamed);
  // `import module` was parsed as `import static`.
  const keyword = context.textOf(node.find("static"));
  const isOnDemand = keyword === "module" || node.find("asterisk") !== undefined;
  if (target.startsWith("lombok")) context.lombokImports.add(isOnDemand ? `${target}.*` : target);
  const lowered: ImportDeclaration = {
    kind: "import",
    name: isOnDemand ? "*" : simpleName(target),
    target,
    absolute: true,
    ...context.spanOf(node, node.firstNamed),
  };
  if (keyword !== "") lowered.modifiers = [keyword === "module" ? "java:module" : "static"];
  return lowered;
}

function lowerTopLevel(context: Context, node: SyntaxNode): Declaration[] {
  if (isTypeDeclaration(node)) return [lowerTypeDeclaration(context, node)];
  context.unparsed(node);
  return [];
}

/** The members of a compact source file belong to a class that is named after the file. */
function lowerCompactFile(context: Context, name: string, members: SyntaxNode[]): Declaration[] {
  const span = context.spanOf({ start: 0, end: context.text.length }, NOWHERE);
  const type: TypeDeclaration = {
    kind: "type",
    form: "class",
    name,
    modifiers: ["final", "package", "generated"],
    members: [],
    ...span,
  };
  lowerMembers(context, { type }, members);
  const base: ImportDeclaration = {
    kind: "import",
    name: "*",
    target: "java.base",
    absolute: true,
    modifiers: ["java:module", "generated"],
    ...NOWHERE,
  };
  return [base, type];
}
