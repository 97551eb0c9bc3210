// Valid PHP that the grammar rejects, and an edit that it accepts. Lowering takes names and
// modifiers from the source, so it sees what was written. grammars/php.md lists these.
import { applyEdits, groupEnd, maskStrings, outsideGroups, spanOf, type Edit } from "./edits.js";
import { scan } from "./scan.js";

const MODIFIERS = /\b(?:(?:public|protected|private|readonly|final)\b(?:\(set\))?\s*)+/gi;

/** Each match is overwritten by the text beside it. */
const REWRITES: [pattern: RegExp, text: string][] = [
  // The traits that lose to `insteadof` do not matter, and only one plain name parses.
  [/(?<=\binsteadof\s)[\w\s\\,]+(?=;)/gi, "_"],
  [/(?<=\bdeclare\s*\()[\w\s=,]{7,}(?=\))/gi, "ticks=1"],
  // A trailing comma in a group of imports.
  [/,(?=\s*\})(?<=\\\s*\{[\w\s\\,]*)/g, ""],
  // A keyword as the last part of a qualified name.
  [/(?<=\\)[a-z](?=\w*\b(?!\\))/gi, "_"],
  // A constant with the name of a type: `const TRUE = 1`.
  [/\b(?<=\bconst\s+)\w(?=\w*\s*=)/gi, "_"],
  // A word that a later version reserved, as the name of a function or class.
  [
    /\b(?<=\b(?:function|class|interface|extends|new)\s+)(?=(?:match|readonly|fn|mixed|never|object)\b(?!\s+class))\w/gi,
    "_",
  ],
  [/\br(?=eadonly\s*\([^()]*[$)](?!\s*\|))/gi, "_"],
];

export function repair(code: string): string {
  const mask = maskStrings(code);
  const rewrites = REWRITES.flatMap(([pattern, text]) =>
    [...mask.matchAll(pattern)].map((match) => ({ ...spanOf(match), text })),
  );
  return applyEdits(code, [
    ...rewrites,
    ...cloneCalls(mask),
    ...promotions(mask),
    ...heredocs(code),
  ]);
}

/** Some heredocs fail inside `[…]`, so all become quoted strings with the same interpolations. */
function heredocs(code: string): Edit[] {
  return scan(code).flatMap(({ kind, start, end, unclosed }) => {
    if (kind !== "string" || code[start] !== "<" || unclosed) return [];
    const written = code.slice(start, end);
    const first = written.indexOf("\n");
    const body = /^<<<\s*'/.test(written) ? "" : written.slice(first, written.lastIndexOf("\n"));
    const inside = body.replace(/\{\$[^}]*\}|\\.|"/gs, (part) => (part === '"' ? " " : part));
    return [{ start, end, text: `${('"'.padEnd(first) + inside).padEnd(written.length - 1)}"` }];
  });
}

/** `clone($object, […])` parses as a call once its name is no keyword. */
function cloneCalls(mask: string): Edit[] {
  return groupsAfter(/(?<![$\w])clone\s*\(/gi, mask)
    .filter(({ inside }) => /^\s*(?:\.\.\.|\w+\s*:[^:])|,/.test(outsideGroups(inside)))
    .map(({ start }) => ({ start, end: start + 1, text: "_" }));
}

/** The grammar wants exactly one visibility on a promoted property, and wants it first. */
function promotions(mask: string): Edit[] {
  return groupsAfter(/\bfunction\s+__construct\s*\(/gi, mask).flatMap(({ inside, insideStart }) =>
    [...inside.matchAll(MODIFIERS)]
      .filter((match) => !/[$>:\\]/.test(inside[match.index - 1] ?? ""))
      .map((match) => {
        const start = insideStart + match.index;
        const text = match[0].length > "public".length ? "public" : "";
        return { start, end: start + match[0].length, text };
      }),
  );
}

interface Group {
  start: number;
  insideStart: number;
  inside: string;
}

function groupsAfter(opener: RegExp, mask: string): Group[] {
  return [...mask.matchAll(opener)].flatMap((match) => {
    const { start, end: insideStart } = spanOf(match);
    const end = groupEnd(mask, insideStart - 1);
    return end ? [{ start, insideStart, inside: mask.slice(insideStart, end - 1) }] : [];
  });
}
