import { askGit, git } from './git.js';

/** The project's files that differ from git's last commit. None when it is not under git. */
export function findUncommitted(root: string): string[] {
  const prefix = askGit(root, ['rev-parse', '--show-prefix']);
  if (prefix === undefined) return [];
  const pathspec = ['.', ':(exclude,glob)**/node_modules/**'];
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all'];
  return git(root, ['status', ...flags, '--', ...pathspec])
    .split('\0')
    .filter(Boolean)
    .map((entry) => entry.slice('XY '.length + prefix.length));
}
