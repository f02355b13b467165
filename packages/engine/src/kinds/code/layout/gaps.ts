import type { Places } from './align.js';
import { blankLines, listModels } from './models.js';
import { isStatement, type Part, type Row } from './parts.js';

/** The text between two children, and which text it was taken from. */
export interface Gap {
  text: string;
  isOld?: boolean;
  /** Whether it stands between the same two children as before. */
  isSettled?: boolean;
}

const lineEnd = /^(,?)([ \t]*)(?=\n)/;

/** What a gap says: its words, signs and comments. In JSX, a space within a line counts too. */
export function meaningOf(gap: string, isJsxText = false): string {
  if (isJsxText) return gap.includes('\n') ? '' : gap;
  return gap.replace(/(\/\/.*|\/\*[^]*?\*\/)|[\s,;]+/g, (_, said = '') =>
    said.replace(/\s+/g, ' '),
  );
}

/** recast moves the comment at the end of a list item's line above the item. This moves it back. */
function returnTrailingComments(old: Row, row: Row, places: Places): string[] {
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

/** recast repeats a blank line on both sides of a new statement. One of its kind needs none. */
function spaceStatements(gap: string, left: Part, right: Part, added: Part): string {
  const { start, end } = added.node.loc as Record<'start' | 'end', { line: number }>;
  const isAlike = left.node.type === right.node.type && start.line === end.line;
  return isAlike && !gap.trim() ? gap.replace(blankLines, '\n') : gap;
}

/** Whether a node's last child is a function or class, after which `export` takes no semicolon. */
function endsInBlock({ parts }: Row): boolean {
  return /^(Function|Class|TSInterface|TSEnum|TSModule)Declaration$/.test(
    parts.at(-1)?.node.type ?? '',
  );
}

/** Chooses the text between a node's children: the old one wherever it says the same as the new. */
export function chooseGaps(old: Row, row: Row, places: Places, type: string): Gap[] {
  const isJsx = type === 'JSXElement' || type === 'JSXFragment';
  const hadBlankLines = old.gaps.some((gap) => blankLines.test(gap));

  const gaps = returnTrailingComments(old, row, places).map((text, index): Gap => {
    const [left, right] = [row.parts[index - 1], row.parts[index]];
    const leftPlace = left ? places[index - 1] : -1;
    const rightPlace = right ? places[index] : old.parts.length;
    const says = (gap: string) => meaningOf(gap, isJsx) === meaningOf(text, isJsx);
    if (!right && type.startsWith('Export') && endsInBlock(old) !== endsInBlock(row))
      return { text };

    const own = old.gaps[rightPlace ?? -1];
    if (own !== undefined && leftPlace !== undefined && leftPlace + 1 === rightPlace && says(own)) {
      return { text: own, isOld: true, isSettled: true };
    }
    if (!left && !text) return { text };
    if (left && right && isStatement(left) && isStatement(right)) {
      if (rightPlace === undefined) return { text: spaceStatements(text, left, right, right) };
      // Where the gap above the new statement was closed, this one is the old blank line.
      const isRepeat =
        leftPlace === undefined && old.parts[rightPlace - 1]?.node.type !== left.node.type;
      return { text: isRepeat ? spaceStatements(text, left, right, left) : text };
    }

    const isRemoval = leftPlace !== undefined && rightPlace !== undefined;
    const near = [rightPlace ?? [], isRemoval ? leftPlace + 1 : []].flat();
    const model = listModels(old, left, right, near).find(says);
    if (model !== undefined) return { text: model, isOld: true };
    // recast sets a commented item off with blank lines.
    return { text: hadBlankLines || !meaningOf(text) ? text : text.replace(blankLines, '\n') };
  });

  // Spaces at the end of a line stay on that line.
  return gaps.map((gap, index) => {
    if (gap.isSettled || index === 0) return gap;
    const spaces = lineEnd.exec(old.gaps[(places[index - 1] ?? NaN) + 1] ?? '')?.[2] ?? '';
    return { ...gap, text: gap.text.replace(lineEnd, `$1${spaces}`) };
  });
}
