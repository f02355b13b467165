import { realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { findEntry } from '../disk/read.js';
import { ModliftError } from '../problems/modlift-error.js';
import { attempt, hasCode, isMissing } from '../problems/system-error.js';
import { isInside, toRelativePath } from './relative-path.js';

/** A project's absolute root, with links followed. It need not exist yet. */
export function findRealRoot(root: string): string {
  return attempt('read', root, () => followLinks(resolve(root)));
}

function followLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if ((!isMissing(error) && !hasCode(error, 'ELOOP')) || dirname(path) === path) throw error;
  }
  if (findEntry(path)?.isSymbolicLink()) {
    throw new ModliftError('broken-link', `${path} is a link that leads nowhere.`, {
      hint: 'Remove the link or mend it.',
    });
  }
  return join(followLinks(dirname(path)), basename(path));
}

/**
 * The one name that a file has in the project: relative, with forward slashes and links followed.
 * Throws if the path leads out of the project. `realRoot` must have its own links followed.
 */
export function toProjectPath(realRoot: string, path: string): string {
  if (typeof path !== 'string' || path.includes('\0')) {
    throw new ModliftError('invalid-path', `${JSON.stringify(path)} is not a path.`, {
      hint: "Give a path relative to the project's root.",
    });
  }
  const written = resolve(realRoot, path);
  const real = attempt('read', path, () => followLinks(written));
  if (!isInside(realRoot, real)) {
    const how = real === written ? 'is outside the project' : 'leads out of the project by a link';
    throw new ModliftError('outside-project', `${path} ${how}.`, {
      hint: `Only files under ${realRoot} can be changed.`,
    });
  }
  return toRelativePath(realRoot, real);
}

/** Like `toProjectPath`, but the last part stays as written, be it a link or in another case. */
export function toEntryPath(realRoot: string, path: string): string {
  const written = resolve(realRoot, path);
  if (!findEntry(written)?.isSymbolicLink()) assertWritable(toProjectPath(realRoot, path));
  const name = posix.join(toProjectPath(realRoot, dirname(written)), basename(written));
  assertWritable(name);
  return name;
}

/** Refuses the root itself, git's own files and the journal. */
export function assertWritable(projectPath: string): void {
  if (projectPath === '' || /(^|\/)\.(git|modlift)(\/|$)/i.test(projectPath)) {
    const name = projectPath || "The project's root";
    throw new ModliftError('reserved-path', `${name} cannot be changed.`, {
      hint: 'Name a file in the project, outside .git and .modlift.',
    });
  }
}

/** The folders above a project path, outermost first: `a` and `a/b` for `a/b/c`. */
export function listParents(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}
