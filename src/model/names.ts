// Inside the model, a qualified name is its segments joined by `.`, whatever the language.

export function qualify(namespace: string, name: string): string {
  return namespace === "" ? name : `${namespace}.${name}`;
}

/** Several times faster than `lastIndexOf`, which leaves compiled code. */
function lastDot(name: string): number {
  let index = name.length - 1;
  while (index >= 0 && name[index] !== ".") index--;
  return index;
}

export function simpleName(qualified: string): string {
  return qualified.slice(lastDot(qualified) + 1);
}

export function qualifierOf(qualified: string): string {
  return qualified.slice(0, Math.max(0, lastDot(qualified)));
}
