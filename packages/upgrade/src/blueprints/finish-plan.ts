import { type Fingerprint, takeFingerprint } from '@modlift/blueprints/internal';
import type { ChangeSet, FileState, Problem } from '@modlift/files';
import type { Plan } from '../plan/plan.js';

/** The fingerprint of each rendered file. */
export function takeFingerprints(files: Map<string, FileState>): Map<string, Fingerprint> {
  return new Map([...files].map(([path, file]) => [path, takeFingerprint(path, file)]));
}

/** The plan for what a blueprint has staged. It bumps nothing, and runs no codemod and no install. */
export function finishPlan(title: string, changeSet: ChangeSet, problems: Problem[]): Plan {
  const changes = changeSet.changes();
  return {
    root: changeSet.root,
    title,
    bumps: [],
    baseChanges: changes,
    codemods: [],
    changes,
    problems,
  };
}
