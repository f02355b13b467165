import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findEntry } from '../disk/read.js';
import { walkFiles } from './walk-files.js';

const foreignFolder = /(^|\/)(node_modules|\.git|\.modlift)(\/|$)/;

/**
 * The project's files, sorted: those that git tracks or would offer to add, without links,
 * submodules and node_modules. Where git has no say, the project's own .gitignore files apply.
 */
export function listProjectFiles(root: string): string[] {
  return (askGit(root) ?? walkFiles(root, isProjectPath)).sort();
}

/** False for anything in a folder that belongs to a package manager, to git or to the journal. */
export function isProjectPath(path: string): boolean {
  return !foreignFolder.test(path);
}

function askGit(root: string): string[] | undefined {
  const flags = ['-z', '--cached', '--others', '--exclude-standard', '--exclude=node_modules'];
  const output = runGit(root, 'ls-files', ...flags);
  if (output === undefined) return undefined;

  // A project inside an ignored folder is no part of the repository around it.
  if (output === '' && runGit(root, 'check-ignore', '.') !== undefined) return undefined;

  // A file in conflict is listed once for each side.
  return [...new Set(output.split('\0'))].filter(
    (path) => isProjectPath(path) && findEntry(join(root, path))?.isFile(),
  );
}

function runGit(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}
