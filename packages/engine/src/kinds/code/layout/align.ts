import { diffArrays } from 'diff/lib/diff/array.js';
import type { Part } from './tree.js';

/** A node's children in one text, and the gaps around them: one more gap than parts. */
export interface Row {
  parts: Part[];
  gaps: string[];
  /** Each part's text without its layout. */
  keys: string[];
}

const lookAhead = 20;

/** A stretch of code without the characters that a printer adds and drops at will. */
export function keyOf(code: string): string {
  return code.replace(/[\s(),;]+/g, ' ').trim();
}

function wordsOf(key: string | undefined): Set<string> {
  return new Set(key?.match(/[\p{L}\d_$]+/gu));
}

/** The share of their words that two keys have in common, from 0 to 1. */
export function likeness(a: string | undefined, b: string | undefined): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  const shared = [...left].filter((word) => right.has(word)).length;
  return (2 * shared) / (left.size + right.size || 1);
}

/** For each new part, the index of the old part whose place it takes, if there is one. */
export function align(old: Row, row: Row): (number | undefined)[] {
  const places: (number | undefined)[] = row.parts.map(() => undefined);
  const fits = (from: number, to: number) => old.parts[from]?.field === row.parts[to]?.field;

  function pairUp(from: number, fromEnd: number, to: number, toEnd: number): void {
    for (; to < toEnd && from < fromEnd; to++) {
      let best = fromEnd - from === toEnd - to && fits(from, to) ? from : undefined;
      let bestScore = best === undefined ? 0.5 : Infinity;
      for (let next = from; next < Math.min(fromEnd, from + lookAhead); next++) {
        if (!fits(next, to) || bestScore === Infinity) continue;

        const score = !old.parts[next]?.isListed ? 1 : likeness(old.keys[next], row.keys[to]);
        if (score > bestScore) [best, bestScore] = [next, score];
      }
      places[to] = best;
      if (best !== undefined) from = best + 1;
    }
  }

  const label = ({ parts, keys }: Row) =>
    parts.map((part, index) => `${part.field} ${keys[index]}`);
  const runs = diffArrays(label(old), label(row), { maxEditLength: 1000 }) ?? [];
  let [from, to, fromDone, toDone] = [0, 0, 0, 0];
  for (const { added, removed, count } of runs) {
    if (!added && !removed) {
      pairUp(fromDone, from, toDone, to);
      for (let step = 0; step < count; step++) places[to + step] = from + step;
      [fromDone, toDone] = [from + count, to + count];
    }
    if (!added) from += count;
    if (!removed) to += count;
  }
  pairUp(fromDone, old.parts.length, toDone, row.parts.length);
  return places;
}
