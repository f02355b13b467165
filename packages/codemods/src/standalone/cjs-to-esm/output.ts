import { posix } from 'node:path';
import type { StagedProject } from '@modlift/engine';
import { ModliftError } from '@modlift/files';
import type { Module } from './graph/module.js';

/** Refuses an output folder that holds part of the program, which the copy could overwrite. */
export function checkOut(out: string, modules: Module[]): void {
  const user = modules.find(({ requests }) =>
    requests.some(({ target }) => target.type === 'file' && target.path.startsWith(`${out}/`)),
  );
  if (!user) return;
  throw new ModliftError('usage', `--out cannot be ${out}: ${user.path} loads a file from there.`, {
    hint: 'Name a folder that holds no sources.',
  });
}

/** Renames files, or copies them all into `out`. Gives a function from old paths to new ones. */
export function placeFiles(
  project: StagedProject,
  files: string[],
  renames: Map<string, string>,
  out: string | undefined,
): (path: string) => string {
  const place = (path: string): string => posix.join(out ?? '.', renames.get(path) ?? path);
  if (out) files.forEach((path) => project.copy(path, place(path)));
  else renames.forEach((to, from) => project.move(from, to));
  return place;
}
