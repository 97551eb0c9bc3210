/** A range of the file as its author saved it, in UTF-16 units from 0. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Something with a name inside it: `at` to `atEnd` is what a finding underlines. */
export interface NamedSpan extends Span {
  at: number;
  atEnd: number;
}

export function nameSpan(named: NamedSpan): Span {
  return { start: named.at, end: named.atEnd };
}

export function covers(outer: Span, offset: number): boolean {
  return outer.start <= offset && offset < outer.end;
}
