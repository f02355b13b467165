import { diffArrays } from 'diff/lib/diff/array.js';
import { isStatement, type Part, type Row } from './parts.js';

/** For each printed part, the index of the old part whose place it takes, if there is one. */
export type Places = (number | undefined)[];

const lookAhead = 20;

/** The share of their words that two keys have in common, from 0 to 1. */
function likeness(...keys: [string | undefined, string | undefined]): number {
  const [left = [], right = []] = keys.map((key) => [...new Set(key?.match(/[\p{L}\d_$]+/gu))]);
  const total = left.length + right.length;
  return (2 * (total - new Set([...left, ...right]).size)) / (total || 1);
}

/** Among old parts that have no equal, the one that a printed part is most like. */
function findLikest(
  old: Row,
  row: Row,
  index: number,
  from: number,
  end: number,
): number | undefined {
  let [best, bestScore]: [number | undefined, number] = [undefined, 0.5];
  for (let next = from; next < Math.min(end, from + lookAhead); next++) {
    if (old.parts[next]?.field !== row.parts[index]?.field) continue;
    const score = old.parts[next]?.isListed ? likeness(old.keys[next], row.keys[index]) : 1;
    if (score > bestScore) [best, bestScore] = [next, score];
  }
  return best;
}

/** Lines up a node's printed children with its old ones: first the equal, then those in between. */
export function align(old: Row, row: Row): Places {
  const places: Places = row.parts.map(() => undefined);

  function pairUp(from: number, fromEnd: number, to: number, toEnd: number): void {
    for (; to < toEnd && from < fromEnd; to++) {
      const isInStep =
        fromEnd - from === toEnd - to && old.parts[from]?.field === row.parts[to]?.field;
      const place = isInStep ? from : findLikest(old, row, to, from, fromEnd);
      places[to] = place;
      if (place !== undefined) from = place + 1;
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

/** The old child that a printed one is a version of: its equal, or else the one in its place. */
export function findEarlier(old: Row, row: Row, index: number, place = -1): Part | undefined {
  const [part, key = ''] = [row.parts[index], row.keys[index]];
  const equal = old.keys[place] === key ? place : old.keys.indexOf(key);
  const earlier = old.parts[equal] ?? old.parts[place];
  if (earlier?.node.type !== part?.node.type) return undefined;
  const isAnother = equal === -1 && isStatement(part) && likeness(old.keys[place], key) < 0.3;
  return isAnother ? undefined : earlier;
}
