import { isCall, usageOf } from "../analysis/usage.js";
import type { Span } from "../model/span.js";
import type { Draft, Rule } from "./rule.js";
import type { CheckedFile } from "./support/checked-file.js";
import type { Comment } from "./support/comments.js";
import { draftForCall } from "./support/drafts.js";
import { callThatMustBeRead } from "./support/must-read.js";

export const unexplainedDiscard: Rule = {
  name: "unexplained-discard",
  summary: "A result is dropped on purpose, or a finding suppressed, with no reason given.",
  defaultLevel: "off",
  check: (file) => [...bareDiscards(file), ...bareSuppressions(file)],
};

function bareDiscards(file: CheckedFile): Draft[] {
  return file.inEachBody(function* (body) {
    for (const node of body.nodes) {
      const usage = isCall(node) ? usageOf(node, body) : undefined;
      if (usage?.kind !== "discarded") continue;
      const call = callThatMustBeRead({ node, body }, file);
      if (!call || hasReason(usage.by, file)) continue;
      const draft = draftForCall(
        { ...call, evidence: undefined },
        (callee) => `The result of ${callee} is dropped on purpose, with no reason`,
      );
      yield {
        ...draft,
        help: "say in a comment, beside it or above it, why the result does not matter here",
      };
    }
  });
}

function bareSuppressions(file: CheckedFile): Draft[] {
  return file.suppressions.ignores
    .filter(({ reason, comment }) => !reason && !hasReason(comment, file))
    .map(({ written }) => ({
      span: written,
      message: "This suppression gives no reason",
      help: "write `mustuse-ignore[rule]: why`",
      aboutSuppression: true,
    }));
}

/** A comment with words in it on the same lines, or on a line of its own directly above. */
function hasReason(span: Span, { lines, suppressions }: CheckedFile): boolean {
  const first = lines.lineAt(span.start);
  const last = lines.lineAt(span.end - 1);
  const isNear = ({ start, end, alone }: Comment): boolean =>
    lines.lineAt(start) <= last && lines.lineAt(end - 1) >= (alone ? first - 1 : first);
  const hasWords = ({ text }: Comment): boolean =>
    /\p{L}/u.test(text.replace(/mustuse-ignore(-file)?(\[[^\]]*\])?/g, ""));
  return suppressions.comments.some((comment) => isNear(comment) && hasWords(comment));
}
