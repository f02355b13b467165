import {
  findRenames,
  type Fingerprint,
  type MergedFile,
  mergeFile,
} from '@modlift/blueprints/internal';
import { type ChangeSet, type FileState, ModliftError, type Problem } from '@modlift/files';
import { breaksSyntax } from './breaks-syntax.js';
import type { Target } from './effects.js';
import { takeFingerprints } from './finish-plan.js';

type Conflict = NonNullable<MergedFile['conflict']> | 'syntax';

const CONFLICTS: Record<Conflict, Problem> = {
  lines: {
    severity: 'error',
    code: 'merge-conflict',
    message: 'You and the blueprint changed the same lines.',
    hint: 'Keep what you want between <<<<<<< and >>>>>>>, and remove the markers.',
  },
  bytes: {
    severity: 'error',
    code: 'merge-conflict',
    message: 'You and the blueprint both changed this file, and it cannot be merged as text.',
  },
  syntax: {
    severity: 'error',
    code: 'merge-conflict',
    message: "Your changes and the blueprint's do not parse when put together.",
  },
  'removed-by-project': {
    severity: 'warning',
    code: 'removed-by-project',
    message: 'The blueprint changed this file, which you removed. It stays removed.',
    hint: 'To see the new version, run `modlift new` into an empty folder.',
  },
  'removed-by-blueprint': {
    severity: 'warning',
    code: 'removed-by-blueprint',
    message: 'The blueprint dropped this file, which you changed. It stays.',
    hint: 'Remove it if you no longer need it.',
  },
};

/** The new path may be free only once the old files are gone, as when `a` becomes `a/b`. */
function tryToMove(changeSet: ChangeSet, from: string, to: string): boolean {
  try {
    changeSet.move(from, to);
    return true;
  } catch (error) {
    if (error instanceof ModliftError && error.code === 'path-taken') return false;
    throw error;
  }
}

/** Moves the user's files as the blueprint moved its own, and gives the fingerprints by new path. */
function followRenames(
  { changeSet, prefix }: Target,
  recorded: Map<string, Fingerprint>,
  files: Map<string, FileState>,
): Map<string, Fingerprint> {
  const bases = new Map(recorded);
  for (const [to, from] of findRenames(recorded, takeFingerprints(files))) {
    const [isAtOld, isAtNew] = [from, to].map((path) => changeSet.exists(prefix + path));
    if (isAtOld && (isAtNew || !tryToMove(changeSet, prefix + from, prefix + to))) continue;
    bases.set(to, recorded.get(from) as Fingerprint);
    bases.delete(from);
  }
  return bases;
}

function writeBeside(changeSet: ChangeSet, path: string, { bytes, mode }: FileState): string {
  const copy = `${path}.blueprint`;
  if (changeSet.exists(copy)) return writeBeside(changeSet, copy, { bytes, mode });
  changeSet.write(copy, bytes, mode);
  return copy;
}

async function stageMerge(
  changeSet: ChangeSet,
  path: string,
  base?: Fingerprint,
  blueprint?: FileState,
): Promise<Problem[]> {
  const project = changeSet.read(path) ?? undefined;
  const merged = mergeFile(path, { base, project, blueprint });
  const isBroken =
    !merged.conflict && (await breaksSyntax(path, { project, blueprint, merged: merged.file }));
  const { file, conflict, line } = isBroken
    ? { file: project, conflict: 'syntax' as const, line: undefined }
    : merged;
  if (file) changeSet.write(path, file.bytes, file.mode);
  else if (project) changeSet.remove(path);

  if (!conflict) return [];
  const keepsBoth = conflict === 'bytes' || conflict === 'syntax';
  if (!keepsBoth || !blueprint) return [{ ...CONFLICTS[conflict], path, line }];
  const hint = `Yours stays. The blueprint's is ${writeBeside(changeSet, path, blueprint)}: keep one of the two.`;
  return [{ ...CONFLICTS[conflict], path, hint }];
}

/** Stages the merge of a new rendering into the project's files, and gives the conflicts. */
export async function mergeRendering(
  target: Target,
  recorded: Map<string, Fingerprint>,
  files: Map<string, FileState>,
): Promise<Problem[]> {
  const bases = followRenames(target, recorded, files);
  // Removals come first, since a file may give way to a folder of the same name.
  const dropped = [...bases.keys()].filter((path) => !files.has(path));
  const { changeSet, prefix } = target;
  const problems: Problem[] = [];
  for (const path of [...dropped, ...files.keys()]) {
    problems.push(
      ...(await stageMerge(changeSet, prefix + path, bases.get(path), files.get(path))),
    );
  }
  return problems;
}
