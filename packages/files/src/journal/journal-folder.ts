import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findEntry } from '../disk/read.js';
import { removeEntry, removeIfEmpty, temporaryName, writeAtomically } from '../disk/write.js';
import { ModliftError } from '../problems/modlift-error.js';
import { attempt } from '../problems/system-error.js';
import { nameBackup, reserveName } from './backup.js';
import { journalFolder, readJournal } from './journal.js';
import { dropLock, takeLock } from './lock.js';

/** Gives up the lock, and removes the journal's folder if no undo needs it. */
export type Release = (createdRoots?: number) => void;

/**
 * Creates the journal's folder, hides it from git, and locks the project. On release, `createdRoots`
 * folders from the root upwards go too, if they are empty.
 */
export function openJournalFolder(root: string, createdRoots = 0): Release {
  const folder = join(root, journalFolder);
  let lock: string | undefined;
  const release: Release = (count = createdRoots) => {
    if (lock) quietly(() => sweep(root));
    quietly(() => lock && dropLock(lock));
    quietly(() => removeUpwards(folder, count + 1));
  };

  try {
    attempt('write', folder, () => {
      if (findEntry(folder)?.isDirectory() === false) {
        throw new ModliftError('journal-blocked', `${folder} is not a folder.`, {
          hint: 'Move it away: modlift keeps its journal there.',
        });
      }
      lock = takeLock(folder);
      hideFromGit(folder);
    });
  } catch (error) {
    release();
    throw error;
  }
  return release;
}

/** How many folders, from the root upwards, do not exist yet. */
export function countMissingRoots(root: string): number {
  return findEntry(root) ? 0 : 1 + countMissingRoots(dirname(root));
}

function hideFromGit(folder: string): void {
  const path = join(folder, '.gitignore');
  if (!findEntry(path)?.size) writeAtomically(path, { bytes: Buffer.from('*\n'), mode: 0o644 });
}

/** Leaves only what an undo can still use, which is two runs at the most. */
function sweep(root: string): void {
  const folder = join(root, journalFolder);
  const journals = [readJournal(root, 'pending'), readJournal(root, 'last')];
  const needed = journals.map((journal) => journal && nameBackup(journal));
  const isSpent = (name: string): boolean =>
    name.endsWith('.backup') ? !needed.includes(name) : [reserveName, temporaryName].includes(name);

  const names = readdirSync(folder);
  for (const name of names.filter(isSpent)) removeEntry(join(folder, name));
  if (names.every((name) => isSpent(name) || name === '.gitignore' || name.startsWith('lock-'))) {
    removeEntry(join(folder, '.gitignore'));
  }
}

function removeUpwards(folder: string, count: number): void {
  if (count > 0 && removeIfEmpty(folder)) removeUpwards(dirname(folder), count - 1);
}

/** The run's outcome is settled by now, and the next run clears whatever this one could not. */
function quietly(tidy: () => void): void {
  try {
    tidy();
  } catch {
    return;
  }
}
