import { spelledNameOf } from "../analysis/policy/callee-names.js";
import type { Program } from "../analysis/program.js";
import type { Cause } from "../analysis/types/type.js";
import { groupBy } from "../model/lists.js";
import type { Unit } from "../model/files.js";
import { CallCounts, totalOf, type CallCount } from "./support/call-counts.js";
import { CAUSES, adviceFor } from "./support/causes.js";
import { declarationNote } from "./support/drafts.js";
import { relatedOf } from "./support/related.js";

/** The names that are listed for one cause. */
const MAX_EXAMPLES = 10;

export interface FunctionStats {
  callee: string;
  language: string;
  /** Absolute. Absent, with `line`, for a function that is not the project's. */
  path?: string;
  line?: number;
  used: number;
  dropped: number;
  /** Dropped on purpose. */
  discarded: number;
}

/** The dropped calls of one language that stayed unknown for one cause. */
export interface UnresolvedStats {
  language: string;
  cause: Cause;
  description: string;
  advice?: string;
  calls: number;
  /** What was missing most often. */
  names: { name: string; calls: number }[];
}

export interface Stats {
  /** Those with a result, the most often dropped first. */
  functions: FunctionStats[];
  unresolved: UnresolvedStats[];
  droppedCalls: number;
}

export function collectStats(program: Program, units: readonly Unit[]): Stats {
  const counts = new CallCounts(program, units);
  const byDrops = (first: CallCount, second: CallCount): number =>
    second.dropped - first.dropped || totalOf(second) - totalOf(first);
  return {
    functions: counts.all.sort(byDrops).map((count) => functionStats(count, program)),
    unresolved: unresolvedStats(counts).sort((first, second) => second.calls - first.calls),
    droppedCalls: counts.droppedCalls,
  };
}

function functionStats(
  { entity, used, dropped, discarded }: CallCount,
  program: Program,
): FunctionStats {
  const { unit } = entity;
  const place = unit.origin === "project" ? relatedOf(declarationNote(entity, "")) : undefined;
  const callee = spelledNameOf(entity, program.resolverOf(unit)).full;
  return {
    callee,
    language: unit.language,
    path: place?.path,
    line: place?.line,
    used,
    dropped,
    discarded,
  };
}

function unresolvedStats({ unresolved }: CallCounts): UnresolvedStats[] {
  return [
    ...groupBy(
      unresolved,
      ({ language, resolution }) => `${language} ${resolution.cause}`,
    ).values(),
  ].flatMap((calls) => {
    if (!calls[0]) return [];
    const {
      language,
      resolution: { cause },
    } = calls[0];
    const missing = groupBy(
      calls.flatMap(({ resolution }) => resolution.detail ?? []),
      String,
    );
    const names = [...missing]
      .map(([name, { length }]) => ({ name, calls: length }))
      .sort((first, second) => second.calls - first.calls);
    return {
      language,
      cause,
      description: CAUSES[cause],
      advice: adviceFor(cause),
      calls: calls.length,
      names: names.slice(0, MAX_EXAMPLES),
    };
  });
}
