import { type Change, ChangeSet } from '@modlift/files';
import { commitSteps, type Step } from '../git/commit-steps.js';
import type { Plan } from '../plan/plan.js';

/** What the install may rewrite, as it is now. */
function readTouched({ root, install }: Plan): Change[] {
  const disk = new ChangeSet(root);
  return (install?.touches ?? []).map((path) => ({ path, before: null, after: disk.read(path) }));
}

/** One commit for the bump, with the new lockfile, and one for each codemod that changed something. */
export function commitPlan(plan: Plan): string[] {
  const planned = new Set(plan.changes.map(({ path }) => path));
  const lockfiles = readTouched(plan).filter(({ path }) => !planned.has(path));
  const steps: Step[] = [
    { message: plan.title, changes: plan.baseChanges },
    ...plan.codemods.map(({ codemod, changes }) => ({
      message: `Run codemod: ${codemod.title}\n\nCodemod: ${codemod.uid}`,
      changes,
    })),
  ].filter((step) => step.changes.length > 0);

  const [first, ...rest] = steps;
  return commitSteps(plan.root, [
    { ...first!, changes: [...first!.changes, ...lockfiles] },
    ...rest,
  ]);
}
