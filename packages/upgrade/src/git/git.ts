import { spawnSync } from 'node:child_process';
import { ModliftError } from '@modlift/files';

interface GitOptions {
  input?: string;
  env?: Record<string, string>;
}

function spawnGit(cwd: string, args: string[], { input, env }: GitOptions) {
  return spawnSync('git', args, {
    cwd,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

/** Runs git and gives its output, less the final line end. */
export function git(cwd: string, args: string[], options: GitOptions = {}): string {
  const { status, stdout, stderr, error } = spawnGit(cwd, args, options);
  if (status === 0) return stdout.replace(/\n$/, '');
  throw new ModliftError('git-failed', `git ${args[0]} failed: ${error?.message ?? stderr.trim()}`);
}

/** As `git`, for questions where a failure means "no". */
export function askGit(cwd: string, args: string[], options: GitOptions = {}): string | undefined {
  const { status, stdout } = spawnGit(cwd, args, options);
  return status === 0 ? stdout.replace(/\n$/, '') : undefined;
}
