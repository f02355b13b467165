import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findEntry } from '../disk/read.js';
import type { FilePathMap } from '../paths/file-paths.js';
import { toEntryPath } from '../paths/project-path.js';
import { missingFile } from '../problems/missing-file.js';
import { ModliftError } from '../problems/modlift-error.js';
import { attempt } from '../problems/system-error.js';
import { createDirectory, removeDirectoryIfEmpty } from './folders.js';
import { type ProjectOptions, readProjectRoot } from './options.js';

/**
 * Moves files as if all at once, so that swaps and chains lose nothing. It makes and prunes folders,
 * replaces a file at a destination, and puts everything back if a move fails.
 */
export function moveFiles(filePathMap: FilePathMap, options: ProjectOptions): void {
  const root = readProjectRoot(options);
  const moves = planMoves(root, filePathMap);
  if (moves.length === 0) return;

  const shelf = basename(attempt('write', root, () => mkdtempSync(join(root, '.modlift-move-'))));
  const shelve = (index: number, path: string): string => `${shelf}/${index}-${basename(path)}`;
  const rename = (from: string, to: string): void => {
    createDirectory(join(root, to));
    attempt('write', to, () => renameSync(join(root, from), join(root, to)));
  };
  const done: Move[] = [];
  const step = (from: string, to: string): void => {
    rename(from, to);
    done.push({ from, to });
  };

  try {
    for (const [index, { from }] of moves.entries()) step(from, shelve(index, from));
    for (const { from, to } of moves) {
      // A file may be taking the place of a folder that has just been emptied.
      if (from.startsWith(`${to}/`)) removeDirectoryIfEmpty(from, options);
    }
    for (const [index, { from, to }] of moves.entries()) {
      if (findEntry(join(root, to))?.isDirectory() === false) step(to, shelve(-index - 1, to));
      step(shelve(index, from), to);
    }
  } catch (error) {
    for (const { from, to } of done.reverse()) {
      rename(to, from);
      removeDirectoryIfEmpty(to, options);
    }
    rmSync(join(root, shelf), { recursive: true, force: true });
    throw error;
  }
  rmSync(join(root, shelf), { recursive: true });
  for (const { from } of moves) removeDirectoryIfEmpty(from, options);
}

interface Move {
  from: string;
  to: string;
}

function planMoves(root: string, filePathMap: FilePathMap): Move[] {
  const sources = new Map<string, string>();
  for (const [oldPath, newPath] of filePathMap) {
    const [path, to] = [toEntryPath(root, oldPath), toEntryPath(root, newPath)];
    // A file that is not there yet may be one that an earlier entry moves there.
    const from = findEntry(join(root, path)) ? path : sources.get(path);
    if (from === undefined) throw missingFile(oldPath);
    if (from !== path) sources.delete(path);
    if (sources.has(to)) {
      const message = `${sources.get(to)} and ${from} would both move to ${to}.`;
      throw new ModliftError('path-taken', message, { hint: 'Give each file a path of its own.' });
    }
    sources.set(to, from);
  }
  return [...sources].flatMap(([to, from]) => (from === to ? [] : { from, to }));
}
