import type { Row } from './align.js';
import type { Part } from './tree.js';

/** The text between two children, and which text it was taken from. */
export interface Gap {
  text: string;
  isOld: boolean;
  /** Whether it stands between the same two children as before. */
  isSettled?: boolean;
}

const comment = /\/\/.*|\/\*[^]*?\*\//g;
const blankLines = /\n\s*\n/;

/** What a gap says: its words, signs and comments. In JSX, a space within a line counts too. */
export function meaningOf(gap: string, isJsxText = false): string {
  if (isJsxText) return gap.includes('\n') ? '' : gap;
  return gap.replace(/(\/\/.*|\/\*[^]*?\*\/)|[\s,;]+/g, (_, said = '') =>
    said.replace(/\s+/g, ' '),
  );
}

/** Whether a part is one of a list of statements, class members or cases. */
export function isStatement(part: Part | undefined): boolean {
  return Boolean(part?.isListed && ['body', 'consequent', 'cases'].includes(part.field));
}

/** recast moves the comment at the end of a list item's line above the item. This moves it back. */
function returnTrailingComments(old: Row, row: Row, places: (number | undefined)[]): string[] {
  const gaps = [...row.gaps];
  places.forEach((place, index) => {
    if (place === undefined) return;
    const trailing = /^[ \t,;]*?([ \t]*)(\/\/.*)/.exec(old.gaps[place + 1] ?? '');
    const [above = '', below = ''] = gaps.slice(index, index + 2);
    const at = trailing ? above.lastIndexOf(`${trailing[2]}\n`) : -1;
    if (!trailing?.[2] || at === -1 || !below.includes('\n')) return;
    if (meaningOf(above) === meaningOf(old.gaps[place] ?? '')) return;
    gaps[index] = above.slice(0, at) + above.slice(at + trailing[2].length).trimStart();
    gaps[index + 1] = below.replace('\n', () => `${trailing[1]}${trailing[2]}\n`);
  });
  return gaps;
}

/** A gap with no comments and no blank lines, to be used again beside a new child. */
function bare(gap: string): string {
  return gap.replace(comment, '').replace(/\s*\n/g, '\n');
}

/** Old gaps between the same fields as a new gap, the likeliest first. */
function listModels(
  old: Row,
  left: Part | undefined,
  right: Part | undefined,
  near: number[],
): string[] {
  const fits = (index: number) =>
    old.parts[index - 1]?.field === left?.field && old.parts[index]?.field === right?.field;
  const textOf = (index: number) => old.gaps[index] ?? '';
  const lines = (gap: string) => gap.split('\n').length;
  const own = near
    .filter(fits)
    .map(textOf)
    .sort((a, b) => lines(b) - lines(a));
  const other = old.gaps.findLastIndex((_, index) => fits(index));
  if (other !== -1) return [...own, bare(textOf(other))];

  // A list that had one item shows no separator, but its first gap shows whether it breaks lines.
  const only = old.parts.findIndex((part) => part.field === right?.field);
  if (!right?.isListed || left?.field !== right.field || only === -1) return [];
  const space = /\n[ \t]*$/.exec(textOf(only))?.[0];
  if (right.field === 'children') return [space ?? ''];
  return [(right.node.type.startsWith('JSX') ? '' : ',') + (space ?? ' ')];
}

/** recast repeats a blank line on both sides of a new statement. One of its kind needs none. */
function spaceStatements(
  gap: string,
  left: Part,
  right: Part,
  newSide: 'left' | 'right',
  above?: Part,
): string {
  const { type, loc } = (newSide === 'left' ? left : right).node;
  const { start, end } = loc as Record<'start' | 'end', { line: number }>;
  const isAlike = left.node.type === right.node.type && start.line === end.line;
  const keepsBlank = newSide === 'left' && above?.node.type === type;
  return isAlike && !keepsBlank && !gap.trim() ? gap.replace(blankLines, '\n') : gap;
}

/** Chooses the text between a node's children: the old one wherever it says the same as the new. */
export function chooseGaps(
  old: Row,
  row: Row,
  places: (number | undefined)[],
  isJsx: boolean,
): Gap[] {
  const hadBlankLines = old.gaps.some((gap) => blankLines.test(gap));

  return returnTrailingComments(old, row, places).map((text, index) => {
    const [left, right] = [row.parts[index - 1], row.parts[index]];
    const leftPlace = left ? places[index - 1] : -1;
    const rightPlace = right ? places[index] : old.parts.length;
    const says = (gap: string) => meaningOf(gap, isJsx) === meaningOf(text, isJsx);

    const own = old.gaps[rightPlace ?? -1];
    if (own !== undefined && leftPlace !== undefined && leftPlace + 1 === rightPlace && says(own)) {
      return { text: own, isOld: true, isSettled: true };
    }

    if (left && right && isStatement(left) && isStatement(right)) {
      if (rightPlace === undefined) text = spaceStatements(text, left, right, 'right');
      else if (leftPlace === undefined)
        text = spaceStatements(text, left, right, 'left', old.parts[rightPlace - 1]);
      return { text, isOld: false };
    }

    if (!left && !text) return { text, isOld: false };

    const isRemoval = leftPlace !== undefined && rightPlace !== undefined;
    const near = [rightPlace ?? [], isRemoval ? leftPlace + 1 : []].flat();
    const model = listModels(old, left, right, near)
      .filter((gap) => gap.includes('\n') || !(isStatement(left) || isStatement(right)))
      .filter((gap) => !gap.includes(',') || left?.node.type !== 'RestElement')
      .find(says);
    if (model !== undefined) return { text: model, isOld: true };
    return {
      text: hadBlankLines || !meaningOf(text) ? text : text.replace(blankLines, '\n'),
      isOld: false,
    };
  });
}
