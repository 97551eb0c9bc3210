// Valid Java that the grammar rejects is respelled for the parser, at the same length. Lowering
// takes names from the original text, and so sees what was written.
import { blank, maskOf, overwrite, withEmptyStrings } from "./mask.js";

const ANNOTATION = String.raw`@[\w.]+(?:\([^()]*\))?\s*`;

type Repair = [pattern: RegExp, respell: (found: string) => string];

/** `yield (a + b) * c;` and `yield -1;` are read as expressions, with no error. */
const MISREAD_YIELD =
  /yield(?<=[;{}:)]\s*yield|\belse\s+yield)(?=\s*(?:\((?!\s*\)\s*;)|[-+](?![-+=])))/g;

const REPAIRS: Repair[] = [
  // Words that are keywords only elsewhere: `for (Case when : cases)`, the label `open:`.
  [
    /\bwhen(?=\s*[=:,;)])|\b(?:open|module|record|sealed|with)(?=\s*:)/g,
    (found) => found.toUpperCase(),
  ],
  // `1__000` and `0_7`
  [/\b\d\w*/g, (found) => found.replaceAll("_", "0")],
  // `import module java.base;`
  [/\bimport\s+module(?=\s+\w)/g, (found) => found.replace("module", "static")],
  // `this(…)` and `super(…)` after other statements pass as calls of methods.
  [/\b(?:this|super)(?=\s*\()/g, (found) => found.toUpperCase()],
  // `case Shape.Circle(var radius)`: a record pattern cannot have a qualified name.
  [/\b(?:case|instanceof)\s+(?:final\s+)?[\w.]+\s*\([\w\s.,<>?[\]@()]{0,500}/g, joinQualifiedNames],
  // `case Red _, Blue _`: the later patterns bind nothing, so they can go.
  [/\bcase\b[\w\s.,<>?[\]()]{1,500}?(?=->|:|\bwhen\b)/g, keepFirstPattern],
  // Modifiers in patterns: `case final Circle c`, `Point(final int x, @Even int y)`.
  [/\b(?:case|instanceof)\s[\w\s.,<>?[\]@()]{0,500}?(?=->|[:;{&|]|\bwhen\b)/g, dropModifiers],
  // `String @Nullable ... names`
  [new RegExp(String.raw`(?:${ANNOTATION}){1,4}(?=\.\.\.)`, "g"), blank],
  // A Unicode escape in a name, and the end-of-file mark of DOS.
  [/\\(?=u+[\da-fA-F]{4})/g, () => "_"],
  [/\p{Cc}(?<![\t\n\r\f])$/gu, blank],
];

/** For the faults that give a wrong tree instead of an error. */
export function repairMisreadings(text: string): string {
  return /\byield\s*[-+(]/.test(text) ? repair(text, [[MISREAD_YIELD, () => "throw"]]) : text;
}

export function repairRejections(text: string): string {
  // Some mixes of quotes and escapes in a text block are rejected.
  return repair(withEmptyStrings(text), REPAIRS);
}

function repair(source: string, repairs: Repair[]): string {
  let text = source;
  let mask = maskOf(source);
  for (const [pattern, respell] of repairs) {
    const replacements = [...mask.matchAll(pattern)].flatMap((match) =>
      respell(match[0])
        .split("")
        .flatMap((character, index) =>
          character === match[0][index] ? [] : { start: match.index + index, text: character },
        ),
    );
    text = overwrite(text, replacements);
    mask = overwrite(mask, replacements);
  }
  return text;
}

function joinQualifiedNames(found: string): string {
  const end = outerPosition(found, ")");
  const pattern = found.slice(0, end);
  const joined = pattern.replace(/\b[\w.]+(?=\s*\()/g, (name) => name.replaceAll(".", "_"));
  return joined + found.slice(end);
}

function keepFirstPattern(labels: string): string {
  if (!/\b_\b|\(\s*\)/.test(labels)) return labels;
  const end = outerPosition(labels, ",");
  return labels.slice(0, end) + blank(labels.slice(end));
}

/** Where a character first stands with no bracket left open, or else the end. */
function outerPosition(code: string, wanted: string): number {
  let depth = 0;
  for (let at = 0; at < code.length; at++) {
    const character = code.charAt(at);
    if ("(<".includes(character)) depth++;
    else if (")>".includes(character)) depth--;
    if (character === wanted && depth <= 0) return at;
  }
  return code.length;
}

function dropModifiers(pattern: string): string {
  return pattern.replace(new RegExp(String.raw`\bfinal\b|${ANNOTATION}`, "g"), blank);
}
