import { diffChange, type FileState } from '@modlift/files';
import { LINK_MODE, type Tree } from './tree.js';

/** Git keeps no more of a mode than this, so no more can be the same in every checkout. */
function describeMode({ mode }: FileState): string {
  if (mode === LINK_MODE) return 'a link';
  return mode & 0o100 ? 'executable (755)' : 'not executable (644)';
}

function describeContent(
  path: string,
  before: FileState | null,
  after: FileState | null,
): string[] {
  if (before && after && Buffer.compare(before.bytes, after.bytes) === 0) return [];

  const { binary, hunks } = diffChange({ path, before, after });
  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  if (lines.length > 0 || !before || !after) return lines;

  const offset = before.bytes.findIndex((byte, index) => byte !== after.bytes[index]);
  const what = binary ? 'binary files' : 'line ends, encoding or byte-order mark';
  return [`The ${what} differ, from byte ${offset === -1 ? before.bytes.length : offset}.`];
}

function describeFile(
  path: string,
  expected: FileState | null,
  actual: FileState | null,
): string[] {
  const content = describeContent(path, expected, actual);
  if (!expected) return [`${path} should not exist`, ...content];
  if (!actual) return [`${path} is missing`, ...content];

  const [wanted, found] = [describeMode(expected), describeMode(actual)];
  const details =
    wanted === found ? content : [`It should be ${wanted}, and is ${found}.`, ...content];
  return details.length > 0 ? [`${path} differs (- expected, + actual)`, ...details] : [];
}

/** One block of text, with a diff, for each file in which two trees differ. */
export function describeDifferences(expected: Tree, actual: Tree): string[] {
  return [...new Set([...expected.keys(), ...actual.keys()])]
    .sort()
    .map((path) => describeFile(path, expected.get(path) ?? null, actual.get(path) ?? null))
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'));
}
