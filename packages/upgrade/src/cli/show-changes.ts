import { type Change, formatDiff } from '@modlift/files';
import { formatChanges } from '../report/text/diff.js';
import type { Terminal } from './terminal.js';

/** A person gets a diff made for reading. A pipe gets the whole one, which `git apply` takes. */
export function showChanges(changes: Change[], terminal: Terminal): void {
  if (terminal.isQuiet || changes.length === 0) return;
  if (process.stdout.isTTY) terminal.print(formatChanges(changes, terminal.style));
  else terminal.print(Buffer.from(`\n${formatDiff(changes)}`));
}
