import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeIfEmpty } from '../disk/write.js';
import { listParents, toEntryPath } from '../paths/project-path.js';
import { attempt } from '../problems/system-error.js';
import { type ProjectOptions, readProjectRoot } from './options.js';

/** Creates the folder that a file is to go in, with any folders above it. */
export function createDirectory(filePath: string): void {
  const folder = dirname(filePath);
  attempt('write', folder, () => mkdirSync(folder, { recursive: true }));
}

/** Removes a file's folder if it is empty, and so on upwards. The project's root stays. */
export function removeDirectoryIfEmpty(filePath: string, options: ProjectOptions): void {
  const root = readProjectRoot(options);
  for (const folder of listParents(toEntryPath(root, filePath)).reverse()) {
    attempt('remove', folder, () => removeIfEmpty(join(root, folder)));
  }
}
