// node-diff3 does this job, but takes minutes on a file with many equal lines, such as a lockfile.
import { hashText, splitHashes, splitLines } from './fingerprint.js';
import { matchLines } from './match-lines.js';

/** The first line of each conflict. */
export const CONFLICT_START = '<<<<<<< project\n';

/** A merged text, with git's markers around each conflict. */
export interface MergedText {
  text: string;
  hasConflicts: boolean;
}

function toBlock(lines: string[]): string {
  return lines.join('').replace(/[^\n]$/, '$&\n');
}

function toConflict(ours: string[], theirs: string[]): string {
  if (ours.length + theirs.length === 0) return '';
  return `${CONFLICT_START}${toBlock(ours)}=======\n${toBlock(theirs)}>>>>>>> blueprint\n`;
}

/** Puts conflict markers around each run of lines in which two texts differ. */
export function markDifferences(ours: string[], theirs: string[]): string {
  let text = '';
  let [ourStart, theirStart] = [0, 0];
  for (const [ourEnd, theirEnd] of matchLines(ours, theirs)) {
    text +=
      toConflict(ours.slice(ourStart, ourEnd), theirs.slice(theirStart, theirEnd)) + ours[ourEnd];
    [ourStart, theirStart] = [ourEnd + 1, theirEnd + 1];
  }
  return text + toConflict(ours.slice(ourStart), theirs.slice(theirStart));
}

/** Merges what lies between two lines that neither side touched. */
function mergeGap(base: string[], ours: string[], theirs: string[]): MergedText {
  const isAsRendered = (lines: string[]) => lines.map(hashText).join('') === base.join('');
  const [ourText, theirText] = [ours.join(''), theirs.join('')];
  if (ourText === theirText || isAsRendered(theirs)) return { text: ourText, hasConflicts: false };
  if (isAsRendered(ours)) return { text: theirText, hasConflicts: false };
  return { text: markDifferences(ours, theirs), hasConflicts: true };
}

/** Merges two texts line by line, against the hashed lines of the text that both came from. */
export function mergeLines(baseHashes: string, project: string, blueprint: string): MergedText {
  const [base, ours, theirs] = [
    splitHashes(baseHashes),
    splitLines(project),
    splitLines(blueprint),
  ];
  // The end of the file counts as one more line that all three have.
  const inOurs = matchLines(base, ours.map(hashText)).set(base.length, ours.length);
  const inTheirs = matchLines(base, theirs.map(hashText)).set(base.length, theirs.length);

  const merged: MergedText = { text: '', hasConflicts: false };
  let [baseStart, ourStart, theirStart] = [0, 0, 0];
  for (const [baseEnd, ourEnd] of inOurs) {
    const theirEnd = inTheirs.get(baseEnd);
    if (theirEnd === undefined) continue;
    const gap = mergeGap(
      base.slice(baseStart, baseEnd),
      ours.slice(ourStart, ourEnd),
      theirs.slice(theirStart, theirEnd),
    );
    merged.text += gap.text + (ours[ourEnd] ?? '');
    merged.hasConflicts ||= gap.hasConflicts;
    [baseStart, ourStart, theirStart] = [baseEnd + 1, ourEnd + 1, theirEnd + 1];
  }
  return merged;
}
