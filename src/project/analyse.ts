// The analysis is imported on demand, so that a run whose outcome was saved never loads it.
import type { Program, Space as LoadedSpace } from "../analysis/program.js";
import type { Unit } from "../model/files.js";
import type { Problem } from "../model/findings.js";
import type { Outcome } from "./cache/results.js";
import type { Project } from "./project.js";
import { combineOutcomes } from "./report.js";
import type { Space } from "./spaces/space.js";

/**
 * A program remembers all that it has worked out. Starting afresh after this many files keeps the
 * heap the same size however large the project is, and changes no finding.
 */
const FILES_PER_PROGRAM = 2000;
/** After a check of more files than this, what was decoded for it is let go. */
const MAX_FILES_KEPT_WARM = 100;

/** The files to report on in one symbol space. */
export interface Task {
  space: Space;
  paths: string[];
  onFile?: () => void;
}

export async function programOf(project: Project, spaces: LoadedSpace[]): Promise<Program> {
  const { Program } = await import("../analysis/program.js");
  const documents = {
    paths: (extension: string) => project.documentsWith(extension),
    read: (path: string) => project.dependencies.read(path),
  };
  return new Program({ settings: project.settings, spaces, documents });
}

export async function analyse(project: Project, task: Task, loaded: LoadedSpace): Promise<Outcome> {
  const { checkUnits } = await import("../rules/engine.js");
  const units = unitsOf(task);
  const outcomes: Outcome[] = [];
  for (let first = 0; first < units.length; first += FILES_PER_PROGRAM) {
    const program = await programOf(project, [loaded]);
    outcomes.push(checkUnits(program, units.slice(first, first + FILES_PER_PROGRAM), task.onFile));
    if (units.length > MAX_FILES_KEPT_WARM) task.space.release();
  }
  return combineOutcomes(outcomes, problemsOf(task));
}

export function unitsOf({ space, paths }: Task): Unit[] {
  return paths.flatMap((path) => space.unitAt(path) ?? []).filter((unit) => unit.isUsable);
}

/** Those that were met before the analysis, and by the libraries during it. */
export function problemsOf({ space, paths }: Task): Problem[] {
  const ofFile = (path: string): Problem[] =>
    space.unitAt(path)?.file.record.problems?.map((problem) => ({ path, ...problem })) ?? [];
  return [...paths.flatMap(ofFile), ...space.problems];
}
