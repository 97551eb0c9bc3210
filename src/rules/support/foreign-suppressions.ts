// Other tools' ways to turn a check off, as `rules/<language>/suppressions.yaml` describes them.
import { entityOf, type Scope } from "../../analysis/index/scope.js";
import { matchesAnnotation, resolveAnnotation } from "../../analysis/policy/markers.js";
import { parsePatterns } from "../../analysis/policy/patterns.js";
import type { Annotation } from "../../model/declarations.js";
import type { Span } from "../../model/span.js";
import type { CommentReach, Vocabulary } from "../../model/vocabulary.js";
import type { CheckedFile } from "./checked-file.js";
import { constructAt, lineAround, type Comment } from "./comments.js";

export interface Region extends Span {
  /** Absent when it turns every check off. */
  names?: string[];
}

const REACHES: CommentReach[] = ["line", "nextLine", "codeLine", "statement", "begin", "end"];
export const WHOLE_FILE: Span = { start: 0, end: Infinity };

export function suppressionVocabularies({
  knowledge,
}: CheckedFile): NonNullable<Vocabulary["suppressions"]>[] {
  return [...knowledge.configured.vocabularies, ...knowledge.builtIn.vocabularies].flatMap(
    ({ suppressions }) => suppressions ?? [],
  );
}

export function foreignRegions(file: CheckedFile, comments: Comment[]): Region[] {
  const pragmas = file.program.bodiesOf(file.unit).suppressed ?? [];
  return [
    ...commentRegions(file, comments),
    ...annotationRegions(file),
    ...pragmas.map(({ start, end, name }) => ({ start, end, names: [name] })),
  ];
}

function commentRegions(file: CheckedFile, comments: Comment[]): Region[] {
  const vocabularies = suppressionVocabularies(file);
  const words = REACHES.flatMap((reach) =>
    vocabularies
      .flatMap((vocabulary) => vocabulary.comments?.[reach] ?? [])
      .map((word) => ({ reach, word })),
  );
  const regions: Region[] = [];
  const open: Region[] = [];
  for (const comment of comments) {
    for (const { reach, word } of words) {
      for (const rest of textsAfter(word, comment.text)) {
        const names = namesIn(rest, reach);
        if (reach === "end") {
          const index = open.findLastIndex((region) => String(region.names) === String(names));
          for (const region of open.splice(index, 1)) region.end = comment.end;
          continue;
        }
        const region = { ...spanOf(reach, comment, file), names };
        regions.push(region);
        if (reach === "begin") open.push(region);
      }
    }
  }
  return regions;
}

/** What follows each whole occurrence of a word. */
function textsAfter(word: string, text: string): string[] {
  if (!text.includes(word)) return [];
  const parts = text.split(word);
  return parts
    .slice(1)
    .filter((after, index) => !/^[\w-]/.test(after) && !/\w$/.test(parts[index] ?? ""));
}

function namesIn(rest: string, reach: CommentReach): string[] | undefined {
  if (reach !== "codeLine" && reach !== "statement") {
    return /^\(([^)]*)\)/
      .exec(rest)?.[1]
      ?.split(",")
      .map((name) => name.trim());
  }
  const [line = ""] = rest.replace(/\([^)]*\)/g, "").split(/[\r\n]|\*\//);
  return line.split(/[\s,]+/).filter(Boolean);
}

function spanOf(reach: CommentReach, comment: Comment, file: CheckedFile): Span {
  const { lines } = file;
  if (reach === "begin") return { start: comment.start, end: Infinity };
  if (reach === "nextLine") return lineAround(lineAround(comment.end - 1, lines).end, lines);
  if (reach === "line" || !comment.alone) return lineAround(comment.start, lines);
  return reach === "codeLine"
    ? lineAround(comment.nextCode, lines)
    : constructAt(comment.nextCode, file);
}

function annotationRegions(file: CheckedFile): Region[] {
  const names = suppressionVocabularies(file).flatMap((vocabulary) => vocabulary.annotations ?? []);
  const patterns = names.flatMap((name) => parsePatterns(name, false));
  const regions: Region[] = [];
  const add = (annotations: Annotation[] | undefined, { start, end }: Span, scope: Scope): void => {
    for (const annotation of annotations ?? []) {
      const { name } = resolveAnnotation(
        annotation,
        scope,
        file.program.resolverOf(entityOf(scope).unit),
      );
      if (!patterns.some((pattern) => matchesAnnotation(pattern, [name], annotation))) continue;
      const checks = annotation.arguments?.filter((argument) =>
        /^(value|names)?$/.test(argument.name ?? ""),
      );
      const from = Math.min(start, annotation.start);
      regions.push({
        start: from,
        end,
        names: checks?.length ? checks.map(({ value }) => value) : undefined,
      });
    }
  };
  if (patterns.length === 0) return regions;
  for (const entity of file.entities)
    add(entity.declaration.annotations, entity.parent ? entity.declaration : WHOLE_FILE, entity);
  for (const body of file.bodies) {
    for (const node of body.nodes) {
      if (node.kind === "annotated" || node.kind === "lambda")
        add(node.annotations, node, { node, body });
      else if (node.kind === "declare")
        add(body.local(node.local).annotations, node, { node, body });
    }
  }
  return regions;
}
