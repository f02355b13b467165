import { diffArrays } from 'diff';

/** Bounds the time of a diff. Past it, nothing matches, and a merge makes one large conflict. */
const MOST_EDITS = 5000;

function listShared(lines: string[], others: string[]): { line: string; index: number }[] {
  const known = new Set(others);
  return lines.flatMap((line, index) => (known.has(line) ? [{ line, index }] : []));
}

/** The lines that two texts have in common, in order: each one's index in `after`, by that in `before`. */
export function matchLines(before: string[], after: string[]): Map<number, number> {
  const olds = listShared(before, after);
  const news = listShared(after, before);
  const parts = diffArrays(olds, news, {
    comparator: (a, b) => a.line === b.line,
    maxEditLength: MOST_EDITS,
  });

  const matches = new Map<number, number>();
  let position = 0;
  for (const { added, removed, count, value } of parts ?? []) {
    if (added) continue;
    if (!removed)
      value.forEach(({ index }, offset) => matches.set(olds[position + offset]!.index, index));
    position += count;
  }
  return matches;
}
