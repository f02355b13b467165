import { diffWordsWithSpace } from 'diff';
import { type Markup, tag } from './markup.js';

const longestText = 4000;
const mostEdits = 100;

/** Lines that replace other lines, with the words that differ marked on both sides. */
export function markWords(removed: string[], added: string[]): [Markup[], Markup[]] {
  const [before, after] = [removed.join('\n'), added.join('\n')];
  const isWorthIt = before !== '' && after !== '' && before.length + after.length < longestText;
  const pieces = isWorthIt && diffWordsWithSpace(before, after, { maxEditLength: mostEdits });
  if (!pieces) return [removed.map((line) => tag`${line}`), added.map((line) => tag`${line}`)];

  const toLines = (otherSide: 'added' | 'removed'): Markup[] => {
    const lines: Markup[][] = [[]];
    for (const piece of pieces.filter((it) => !it[otherSide])) {
      for (const [index, text] of piece.value.split('\n').entries()) {
        if (index > 0) lines.push([]);
        const isMarked = (piece.added || piece.removed) && text !== '';
        lines.at(-1)!.push(isMarked ? tag`<mark>${text}</mark>` : tag`${text}`);
      }
    }
    return lines.map((line) => tag`${line}`);
  };
  return [toLines('added'), toLines('removed')];
}
