import { join } from 'node:path';
import { execa } from 'execa';

export const repository = join(import.meta.dirname, '../..');
export const bin = join(repository, 'dist/upgrade/src/bin.js');

/** Runs the built command. Resolves to `{ exitCode, stdout, stderr, all }`, whatever the exit code. */
export function modlift(cwd, args, options = {}) {
  return execa(process.execPath, [bin, ...args], { cwd, all: true, reject: false, ...options });
}
