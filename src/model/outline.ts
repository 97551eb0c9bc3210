import type { Declaration } from "./declarations.js";
import type { FileBodies, FileDeclarations } from "./files.js";
import { qualify, simpleName } from "./names.js";
import type { TypeRef } from "./type-refs.js";
import { walk } from "./walk.js";

/**
 * The keys that a file is found by, small enough to hold for a whole project. They are in lower
 * case, since some languages ignore case; the others compare again once the file is loaded.
 */
export interface Outline {
  /** Qualified names of what it declares directly in a namespace. */
  declares: string[];
  /** Simple names of the supertypes that it mentions. */
  extends: string[];
  /** Simple names of the owners of its out-of-line definitions. */
  defines: string[];
}

/** Stands for a namespace's own annotations and imports, which no other name would lead to. */
export const NAMESPACE_ITSELF = "*";

/** Under `declares`, it leads to the files that declare this operator with an annotation. */
export function annotatedOperator(name: string): string {
  return qualify("@", name);
}

export function isSymbolicOperator(name: string): boolean {
  return name.startsWith("operator") && /^operator[-+*/%&|^<>=]/.test(name);
}

type Keys = Record<keyof Outline, Set<string>>;

export function outlineOf(declarations: FileDeclarations, bodies?: FileBodies): Outline {
  const keys: Keys = {
    declares: new Set(declarations.alsoDeclares),
    extends: new Set(),
    defines: new Set(),
  };
  addMembers(declarations.members, "", keys);
  for (const body of bodies?.bodies ?? []) {
    walk(body, (node) => {
      if (node.kind === "declaration") addNested(node.declaration, keys);
    });
  }
  const folded = (names: Set<string>): string[] => [...names].map((name) => name.toLowerCase());
  return {
    declares: folded(keys.declares),
    extends: folded(keys.extends),
    defines: folded(keys.defines),
  };
}

function addMembers(members: Declaration[], namespace: string, keys: Keys): void {
  for (const member of members) {
    if (member.kind === "namespace") {
      const inner = member.name === "" ? namespace : qualify(namespace, member.name);
      if (member.annotations) keys.declares.add(qualify(inner, NAMESPACE_ITSELF));
      addMembers(member.members, inner, keys);
    } else if (member.kind === "import") {
      // Only an `exported` import, like C++'s `using`, can be seen from other files.
      if (member.modifiers?.includes("exported"))
        keys.declares.add(qualify(namespace, member.name));
    } else {
      if ("qualifier" in member && member.qualifier) keys.defines.add(lastNameOf(member.qualifier));
      else if (member.name !== "") keys.declares.add(qualify(namespace, member.name));
      addNested(member, keys);
    }
  }
}

/** The keys that a declaration gives at any depth. */
function addNested(declaration: Declaration, keys: Keys): void {
  if (declaration.annotations && isSymbolicOperator(declaration.name))
    keys.declares.add(annotatedOperator(declaration.name));
  if (declaration.kind !== "type") return;
  for (const supertype of declaration.supertypes ?? []) keys.extends.add(lastNameOf(supertype));
  for (const member of declaration.members) addNested(member, keys);
}

export function lastNameOf(ref: TypeRef): string {
  return ref.kind === "named" ? simpleName(ref.name) : "";
}
