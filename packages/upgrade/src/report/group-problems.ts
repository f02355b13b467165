import type { Problem } from '@modlift/files';

/** Problems with one cause, which one explanation covers. */
export interface ProblemGroup extends Pick<Problem, 'severity' | 'message' | 'hint' | 'codemod'> {
  /** Those of the problems that name a file. */
  places: Problem[];
}

const severities = ['error', 'warning', 'notice'];

/** Groups problems by cause, the gravest first. */
export function groupProblems(problems: Problem[]): ProblemGroup[] {
  const groups = new Map<string, ProblemGroup>();
  for (const problem of problems) {
    const { severity, message, hint, codemod } = problem;
    const key = JSON.stringify([severity, message, hint, codemod]);
    const group = groups.get(key) ?? { severity, message, hint, codemod, places: [] };
    if (problem.path !== undefined) group.places.push(problem);
    groups.set(key, group);
  }
  return [...groups.values()].sort(
    (a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity),
  );
}
