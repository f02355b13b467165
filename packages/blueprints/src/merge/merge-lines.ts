import { diff3Merge, diffComm } from 'node-diff3';
import { hashText, splitHashes, splitLines } from './fingerprint.js';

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

/** Puts conflict markers around each run of lines in which two texts differ. */
export function markDifferences(project: string[], blueprint: string[]): string {
  return diffComm(project, blueprint)
    .map((part) =>
      part.common
        ? part.common.join('')
        : `${CONFLICT_START}${toBlock(part.buffer1)}=======\n${toBlock(part.buffer2)}>>>>>>> blueprint\n`,
    )
    .join('');
}

/** Merges two texts line by line, against the hashed lines of the text that both came from. */
export function mergeLines(baseHashes: string, project: string, blueprint: string): MergedText {
  const ours = splitLines(project);
  const theirs = splitLines(blueprint);
  const known = new Map([...ours, ...theirs].map((line) => [hashText(line), line]));
  // A line that neither side kept only has to differ from all others, and none starts with a break.
  const base = splitHashes(baseHashes).map((hash) => known.get(hash) ?? `\n${hash}`);

  const regions = diff3Merge(ours, base, theirs);
  return {
    text: regions
      .map(({ ok = [], conflict }) =>
        conflict ? markDifferences(conflict.a, conflict.b) : ok.join(''),
      )
      .join(''),
    hasConflicts: regions.some((region) => region.conflict),
  };
}
