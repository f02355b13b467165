import type { NodePath } from '@babel/traverse';
import { childrenOf } from '../nodes.js';
import { scriptOf } from '../project/scripts.js';
import { lineStartAt, type Span, spanOf, startsLine } from '../spans.js';
import { type Editor, indentOf, styleOf } from './editor.js';
import { outerSpanOf, skipTrivia } from './outer-span.js';

function separatorBefore(item: NodePath): string {
  const isOnOwnLine = startsLine(scriptOf(item).text, outerSpanOf(item).start);
  return isOnOwnLine ? `,\n${indentOf(item)}` : ', ';
}

/** Adds items before one in a comma-separated list, on lines of their own if it has one. */
export function insertItemsBefore(editor: Editor, item: NodePath, items: string[]): void {
  editor.wrap(item, items.map((text) => text + separatorBefore(item)).join(''), '');
}

/** Adds items after one in a comma-separated list, on lines of their own if it has one. */
export function insertItemsAfter(editor: Editor, item: NodePath, items: string[]): void {
  editor.wrap(item, '', items.map((text) => separatorBefore(item) + text).join(''));
}

/** Adds properties to an object literal or pattern: at its end, but before any spread or rest. */
export function addProperties(editor: Editor, object: NodePath, items: string[]): void {
  if (items.length === 0) return;
  const properties = childrenOf(object, 'properties');
  const spread = properties.find((it) => it.isSpreadElement() || it.isRestElement());
  const last = properties.at(-1);
  const inside = spanOf(object.node).start + 1;
  if (spread) insertItemsBefore(editor, spread, items);
  else if (last) insertItemsAfter(editor, last, items);
  else editor.draft(object).appendLeft(inside, ` ${items.join(', ')} `);
}

/** An item with its comma. The last items take the comma before them, so that none is left over. */
function findItemSpan(list: NodePath[], removed: NodePath[], item: NodePath): Span {
  const { text } = scriptOf(item);
  const span = outerSpanOf(item);
  const index = list.indexOf(item);
  const lastKept = list.findLastIndex((it) => !removed.includes(it));
  const [previous, next] = [list[index - 1], list[index + 1]];
  if (index > lastKept && previous && lastKept >= 0) span.start = outerSpanOf(previous).end;
  else if (next) span.end = outerSpanOf(next).start;
  else if (text[skipTrivia(text, span.end)] === ',') span.end = skipTrivia(text, span.end) + 1;
  return span;
}

/** The comments beside an item in its span, in a form that can stand in the middle of a line. */
function listComments(item: NodePath, span: Span): string[] {
  const isIn = (inner: Span, outer: Span): boolean =>
    inner.start >= outer.start && inner.end <= outer.end;
  return (scriptOf(item).file.comments ?? [])
    .filter((it) => isIn(spanOf(it), span) && !isIn(spanOf(it), outerSpanOf(item)))
    .map(({ value }) => `/* ${value.trim().replaceAll('*/', '* /')} */`);
}

/** Removes some items of a comma-separated list, with their commas. Comments between items stay. */
export function removeItems(editor: Editor, list: NodePath[], removed: NodePath[]): void {
  for (const item of list.filter((it) => removed.includes(it))) {
    const span = findItemSpan(list, removed, item);
    const comments = listComments(item, span).join(' ');
    const isAfterComma = span.start === outerSpanOf(item).start;
    editor.replace(item, comments && (isAfterComma ? `${comments} ` : ` ${comments}`), span);
  }
}

/** Removes an item that moves elsewhere, and gives the comments that go in front of it there. */
export function takeItem(editor: Editor, list: NodePath[], item: NodePath): string {
  const span = findItemSpan(list, [item], item);
  editor.replace(item, '', span);
  return listComments(item, span)
    .map((comment) => `${comment} `)
    .join('');
}

/** The width past which a list that has grown is broken into lines. */
const LINE_WIDTH = 100;

/** Puts each property of a one-line object on a line of its own, if it grew too long by `growth`. */
export function breakLongObject(editor: Editor, object: NodePath, growth: number): void {
  const { text } = scriptOf(object);
  const properties = childrenOf(object, 'properties');
  const { start } = spanOf(object.node);
  const line = /.*/.exec(text.slice(lineStartAt(text, start)))?.[0] ?? '';
  const last = properties.at(-1);
  if (!last || line.length + growth <= LINE_WIDTH) return;
  const end = /^ *\}/.exec(text.slice(spanOf(last.node).end))?.[0];
  if (!end || /\n|\/[/*]/.test(text.slice(start, spanOf(last.node).end))) return;

  const lineStart = `\n${indentOf(object)}`;
  const replaceSpaceBefore = (offset: number, replacement: string): void =>
    editor.replace(object, replacement, {
      start: text.slice(0, offset).trimEnd().length,
      end: offset,
    });
  for (const { node } of properties)
    replaceSpaceBefore(spanOf(node).start, lineStart + styleOf(object).indent);
  const comma = last.isRestElement() ? '' : ',';
  const brace = spanOf(last.node).end + end.length - 1;
  editor.replace(object, `${comma}${lineStart}}`, { start: spanOf(last.node).end, end: brace + 1 });
}
