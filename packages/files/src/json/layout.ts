import type { Node } from 'jsonc-parser';

/** An element or a property, with the comments and white space that belong to it. */
export interface Item {
  /** The white space before it and its comments. */
  space: string;
  /** Comments before it, with the white space after them. */
  comments: string;
  body: string;
  beforeComma: string;
  /** The rest of its line. */
  trail: string;
}

/** An object or array, cut into pieces that join up to its text again. */
export interface Layout {
  /** The opening bracket and the rest of its line. */
  head: string;
  items: Item[];
  hasTrailingComma: boolean;
  /** What is left up to the closing bracket, and the bracket. */
  tail: string;
}

const comment = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const lineBreak = /[\r\n]/;

/** Cuts an object or array into its pieces. */
export function readLayout(text: string, node: Node): Layout {
  const children = node.children ?? [];
  const end = node.offset + node.length - 1;
  const gapUpTo = (index: number, start: number): string =>
    text.slice(start, children[index]?.offset ?? end);

  const [opening, firstLead] = splitAtLineEnd(gapUpTo(0, node.offset + 1), children.length === 0);
  let lead = firstLead;
  let hasTrailingComma = false;
  const items = children.map(({ offset, length }, index): Item => {
    const gap = gapUpTo(index + 1, offset + length);
    const comma = maskComments(gap).indexOf(',');
    const comments = lead.trimStart();
    const space = lead.slice(0, lead.length - comments.length);
    const [trail, rest] = splitAtLineEnd(gap.slice(comma + 1), index === children.length - 1);
    lead = rest;
    hasTrailingComma = comma !== -1;
    const beforeComma = gap.slice(0, Math.max(comma, 0));
    return { space, comments, body: text.slice(offset, offset + length), beforeComma, trail };
  });
  return { head: text[node.offset] + opening, items, hasTrailingComma, tail: lead + text[end] };
}

/** Joins the pieces, with commas where they are due. */
export function printLayout(layout: Layout, lineEnd: string): string {
  const parts = [layout.head];
  let trail = layout.head;
  const startAfterTrail = (next: string): void => {
    const isCommentedOut = trail.match(comment)?.at(-1)?.startsWith('//') && !/^[\r\n]/.test(next);
    parts.push(isCommentedOut ? lineEnd + next : next);
  };

  for (const [index, item] of layout.items.entries()) {
    const hasComma = layout.hasTrailingComma || index < layout.items.length - 1;
    const beforeComma = hasComma || item.beforeComma.trim() ? item.beforeComma : '';
    startAfterTrail(item.space + item.comments);
    parts.push(item.body, beforeComma, hasComma ? ',' : '', item.trail);
    trail = item.trail;
  }
  startAfterTrail(layout.tail);
  return parts.join('');
}

/** The comments that stand on lines of their own above an item, with the space before them. */
export function findLinesAbove({ space, comments }: Item): string {
  const masked = maskComments(comments);
  const end = Math.max(masked.lastIndexOf('\n'), masked.lastIndexOf('\r'));
  return end === -1 ? '' : (space + comments.slice(0, end)).trimEnd();
}

/** With no line break in it, a gap goes with what follows, unless only the bracket does. */
function splitAtLineEnd(gap: string, isLast: boolean): [string, string] {
  const found = maskComments(gap).search(lineBreak);
  const index = found === -1 && isLast ? gap.trimEnd().length : Math.max(found, 0);
  return [gap.slice(0, index), gap.slice(index)];
}

function maskComments(gap: string): string {
  return gap.replace(comment, (found) => '#'.repeat(found.length));
}
