// Inside the model, a qualified name is its segments joined by `.`, whatever the language.

export function qualify(namespace: string, name: string): string {
  return namespace === "" ? name : `${namespace}.${name}`;
}

const DOT = 46;

/** Several times faster than `lastIndexOf`, which leaves compiled code. */
function lastDot(name: string): number {
  let index = name.length - 1;
  while (index >= 0 && name.charCodeAt(index) !== DOT) index--;
  return index;
}

/** Most names have one, and `split` leaves compiled code. */
export function segmentsOf(name: string): string[] {
  return name.includes(".") ? name.split(".") : [name];
}

export function simpleName(qualified: string): string {
  return qualified.slice(lastDot(qualified) + 1);
}

export function qualifierOf(qualified: string): string {
  return qualified.slice(0, Math.max(0, lastDot(qualified)));
}

export function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
