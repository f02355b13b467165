import { join } from 'node:path';
import type { Change } from '../changes/change.js';
import { findEntry } from '../disk/read.js';
import {
  isSameFingerprint,
  type Journal,
  journalFolder,
  moveJournal,
  readJournal,
  takeFingerprint,
} from '../journal/journal.js';
import { openJournalFolder } from '../journal/journal-folder.js';
import { isLocked } from '../journal/lock.js';
import type { Json } from '../json/parse-json.js';
import { findRealRoot } from '../paths/project-path.js';
import { ModliftError } from '../problems/modlift-error.js';
import { attempt } from '../problems/system-error.js';
import { listPaths } from './project-files.js';
import { isForeign, planRestore, restore, type Reversal } from './restore.js';

/** The run that an undo would reverse. */
export interface LastRun {
  title: string;
  state: 'finished' | 'interrupted' | 'running';
  note: Json | undefined;
  paths: string[];
}

/** What an undo did, or in a dry run would do. */
export interface UndoResult {
  title: string;
  note: Json | undefined;
  wasInterrupted: boolean;
  changes: Change[];
  /** Paths of copies of what it overwrote that the run had not written. */
  copies: string[];
}

/** Looks at the journal, and changes nothing. */
export function readLastRun(root: string): LastRun | undefined {
  const found = findLastRun(root);
  if (!found) return undefined;
  const { title, note, files } = found.journal;
  const folder = join(root, journalFolder);
  const isRunning = found.isPending && attempt('read', folder, () => isLocked(folder));
  const state = isRunning ? 'running' : found.isPending ? 'interrupted' : 'finished';
  return { title, state, note, paths: files.map(({ path }) => path) };
}

/**
 * Reverses the last run, finished or interrupted; `undefined` if there is none. Without `force` it
 * refuses, naming them, if files were edited since.
 */
export function undoLastRun(
  folder: string,
  { force = false, dry = false }: { force?: boolean; dry?: boolean } = {},
): UndoResult | undefined {
  const root = findRealRoot(folder);
  if (!attempt('read', root, () => findEntry(join(root, journalFolder)))) return undefined;

  const release = dry ? undefined : openJournalFolder(root);
  let createdRoots = 0;
  try {
    const found = findLastRun(root);
    if (!found) return undefined;
    const { journal, isPending } = found;
    const reversals = planRestore(root, journal);
    const edited = reversals.filter(isEditedSince);
    if (edited.length > 0 && !force) throw editedSinceRun(edited);

    const changes = reversals.map(({ path, before, after }) => ({ path, before, after }));
    const result = { title: journal.title, note: journal.note, wasInterrupted: isPending, changes };
    if (dry) return { ...result, copies: [] };

    // From here on, an undo that is cut short looks like any interrupted run.
    if (!isPending) moveJournal(root, 'last', 'pending');
    const copies = restore(root, journal, reversals, reversals.filter(mayHoldEdits));
    createdRoots = journal.createdRoots;
    return { ...result, copies };
  } finally {
    release?.(createdRoots);
  }
}

function findLastRun(root: string): { journal: Journal; isPending: boolean } | undefined {
  const pending = readJournal(root, 'pending');
  const journal = pending ?? readJournal(root, 'last');
  return journal && { journal, isPending: journal === pending };
}

/** After a kill there is no telling an install's half-done work on a shared file from an edit. */
function isEditedSince(reversal: Reversal): boolean {
  const { final, isShared } = reversal.file;
  if (final === undefined) return !isShared && isForeign(reversal);
  return !isSameFingerprint(final, takeFingerprint(reversal.before));
}

function mayHoldEdits(reversal: Reversal): boolean {
  const { final, isShared } = reversal.file;
  const isInstallsWork = isShared && final !== undefined && !isEditedSince(reversal);
  return !isInstallsWork && isForeign(reversal);
}

function editedSinceRun(edited: Change[]): ModliftError {
  const verb = edited.length === 1 ? 'was' : 'were';
  return new ModliftError(
    'edited-since-run',
    `${listPaths(edited)} ${verb} edited after the run.`,
    {
      hint: 'Nothing was undone. Take those edits back, or overwrite them with `modlift undo --force`.',
    },
  );
}
