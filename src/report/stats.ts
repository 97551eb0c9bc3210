import type { FunctionStats, Stats, UnresolvedStats } from "../rules/stats.js";
import type { Style } from "./style.js";
import { table, type Cell } from "./table.js";
import { counted, numeral, placeOf, printable } from "./words.js";

/** A project calls thousands of functions, and most of them are never dropped. */
const MAX_FUNCTIONS = 50;

export function describeStats(
  { functions, unresolved, droppedCalls }: Stats,
  style: Style,
): string {
  const unknown = unresolved.reduce((sum, group) => sum + group.calls, 0);
  const heading = `${numeral(unknown)} of ${counted(droppedCalls, "dropped call")} could not be resolved.`;
  return [
    functionTable(functions, style),
    `${style.strong(heading)}\n`,
    ...unresolved.map((group) => describeCause(group, style)),
  ].join("\n");
}

function functionTable(functions: FunctionStats[], style: Style): string {
  if (functions.length === 0) return "No call of a known function has a result.\n";
  const figure = (text: string): Cell => ({ text, alignRight: true });
  const headings = [...["dropped", "on purpose", "used"].map(figure), { text: "function" }];
  const rows = functions
    .slice(0, MAX_FUNCTIONS)
    .map(({ callee, path, line, ...calls }) => [
      ...[calls.dropped, calls.discarded, calls.used].map(numeral).map(figure),
      { text: printable(callee) + (path === undefined ? "" : ` (${placeOf({ path, line })})`) },
    ]);
  const more = functions.length - rows.length;
  return (
    table([headings.map((cell) => ({ ...cell, paint: style.strong })), ...rows]) +
    (more > 0 ? `and ${counted(more, "more function")}; --format json lists them all\n` : "")
  );
}

function describeCause(group: UnresolvedStats, style: Style): string {
  const { language, calls, description, names, advice } = group;
  const examples = names.map(({ name, calls }) => `${printable(name)} (${numeral(calls)})`);
  return (
    `${style.strong(`${counted(calls, "call")} in ${language}`)}: ${description}\n` +
    (examples.length > 0 ? `  most often: ${examples.join(", ")}\n` : "") +
    (advice === undefined ? "" : `  ${style.help("help")}: ${advice}\n`)
  );
}
