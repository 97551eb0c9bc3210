/** The candidate that takes the fewest edits to reach from the word, whatever its letter case. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    const edits = editsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (!best || edits < best.edits) best = { candidate, edits };
  }
  return best?.candidate;
}

/** For example: `unknown rule 'useles-call'; did you mean 'useless-call'?` */
export function unknownName(what: string, word: string, candidates: Iterable<string>): string {
  const suggestion = nearest(word, candidates);
  return `unknown ${what} '${word}'${suggestion ? `; did you mean '${suggestion}'?` : ""}`;
}

function editsBetween(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = (above[column] ?? 0) + (from[line] === to[column] ? 0 : 1);
      row.push(Math.min(replace, (above[column + 1] ?? 0) + 1, (row[column] ?? 0) + 1));
    }
    above = row;
  }
  return above[to.length] ?? 0;
}
