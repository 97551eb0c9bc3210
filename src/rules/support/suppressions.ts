import { matchesGlob } from "../../analysis/policy/patterns.js";
import { covers, type Span } from "../../model/span.js";
import type { Draft, Rule } from "../rule.js";
import type { CheckedFile } from "./checked-file.js";
import { commentsIn, constructAt, lineAround, type Comment } from "./comments.js";
import {
  WHOLE_FILE,
  foreignRegions,
  suppressionVocabularies,
  type Region,
} from "./foreign-suppressions.js";

/** One `mustuse-ignore` or `mustuse-ignore-file`. */
export interface Ignore extends Region {
  /** The directive itself, inside its comment. */
  written: Span;
  comment: Comment;
  reason?: string;
  /** It has covered a finding. */
  used: boolean;
}

const IGNORE =
  /(?<![\w-])mustuse-ignore(?<file>-file)?(?![\w-])(?:\[(?<rules>[^\]]*)\])?(?:[ \t]*:(?<reason>.*))?/g;
const EVERY_RULE = ["mustuse", "all"];

export class Suppressions {
  readonly comments: Comment[];
  readonly ignores: Ignore[];
  private readonly foreign: Region[];

  constructor(private readonly file: CheckedFile) {
    this.comments = commentsIn(file);
    this.ignores = this.comments.flatMap((comment) => this.ignoresIn(comment));
    this.foreign = foreignRegions(file, this.comments);
  }

  commentAt(offset: number): Comment | undefined {
    let [low, high] = [0, this.comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.comments[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const comment = this.comments[low];
    return comment && covers(comment, offset) ? comment : undefined;
  }

  /** Whether anything turns the rule off there. Each `mustuse-ignore` that does is marked as used. */
  cover(draft: Draft, rule: Rule): boolean {
    const at = draft.span.start;
    const own = this.ignores.filter(
      (ignore) =>
        ignore.start <= at &&
        at < ignore.end &&
        !(draft.aboutSuppression && covers(ignore.comment, at)) &&
        this.names(ignore, rule),
    );
    for (const ignore of own) ignore.used = true;
    const reaches = (region: Region): boolean =>
      covers(region, at) || covers(region, draft.statementStart ?? at);
    return (
      own.length > 0 || this.foreign.some((region) => reaches(region) && this.names(region, rule))
    );
  }

  private names({ names }: Region, rule: Rule): boolean {
    if (!names) return true;
    const aliases = suppressionVocabularies(this.file).flatMap((vocabulary) =>
      [rule.name, rule.suppressedAs ?? rule.name].flatMap((name) => vocabulary.names?.[name] ?? []),
    );
    const known = [rule.name, ...EVERY_RULE, ...aliases].map((name) => name.toLowerCase());
    return names
      .map((name) => name.toLowerCase().replace(/^mustuse[:./]/, ""))
      .some((name) => known.some((alias) => matchesGlob(name, alias) || matchesGlob(alias, name)));
  }

  private ignoresIn(comment: Comment): Ignore[] {
    if (!comment.text.includes("mustuse-ignore")) return [];
    return [...comment.text.matchAll(IGNORE)].map((match) => {
      const { file, rules, reason } = match.groups ?? {};
      const start = comment.start + match.index;
      const ownLine = lineAround(start, this.file.lines);
      const reach = file
        ? WHOLE_FILE
        : comment.alone
          ? constructAt(comment.nextCode, this.file)
          : ownLine;
      return {
        start: reach.start,
        end: reach.end,
        names: rules?.split(",").map((name) => name.trim()),
        written: { start, end: start + match[0].split(":", 1).join("").trimEnd().length },
        comment,
        reason: reason?.replace(/\*\/.*/, "").trim() || undefined,
        used: false,
      };
    });
  }
}
