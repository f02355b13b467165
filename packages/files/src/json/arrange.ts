import { findLinesAbove, type Item, type Layout } from './layout.js';
import type { Style } from './style.js';

/** The white space around the items of an object or array. */
export interface Spacing {
  first: string;
  between: string;
  /** That of the items, where each has a line of its own. */
  indentation: string | undefined;
  tail: string;
}

/** Takes the spacing from the items that are there, or from the file's style if there are none. */
export function findSpacing(layout: Layout, style: Style, outer: string | undefined): Spacing {
  const { items, tail } = layout;
  const tidy = (space: string): string => space.replace(/^\s*[\r\n]/, style.lineEnd);
  if (items.length > 0) {
    const first = items[0]!.space;
    const isInline = items.length === 1 && !/[\r\n]/.test(first);
    const between = isInline ? style.space : tidy(items.at(-1)!.space);
    return { first, between, indentation: /[\r\n]([ \t]*)$/.exec(between)?.[1], tail };
  }
  if (outer === undefined || style.indent === '') {
    return { first: '', between: style.space, indentation: undefined, tail };
  }
  const indentation = outer + style.indent;
  const space = style.lineEnd + indentation;
  const closing = tail.trim().length === 1 ? style.lineEnd + outer + tail.trim() : tail;
  return { first: space, between: space, indentation, tail: closing };
}

/**
 * Puts items in their new order, each with its own comments. A removed item takes those on its line
 * with it. The lines above it stay, since they are as often a heading or a disabled setting.
 */
export function arrange(
  layout: Layout,
  spacing: Spacing,
  wanted: { source: number | undefined; body: string }[],
): Layout {
  const kept = new Set(wanted.map(({ source }) => source));
  let orphans = '';
  const inherited = layout.items.map((item, index) => {
    const lines = orphans;
    orphans = kept.has(index) ? '' : orphans + findLinesAbove(item);
    return lines;
  });

  const items = wanted.map(({ source, body }, index): Item => {
    const usual = index === 0 ? spacing.first : spacing.between;
    if (source === undefined)
      return { space: usual, comments: '', body, beforeComma: '', trail: '' };
    const item = layout.items[source]!;
    const lines = inherited[source]!;
    if (lines) return { ...item, body, space: endLines(lines, item.space) };
    return { ...item, body, space: index === 0 || source === 0 ? usual : item.space };
  });

  const tail = orphans ? endLines(orphans, spacing.tail) : spacing.tail;
  const isBare = items.length === 0 && layout.items.length > 0 && layout.head.trim().length === 1;
  if (isBare && tail.trim().length === 1) {
    return { ...layout, head: layout.head.trim(), items, tail: tail.trim() };
  }
  return { ...layout, items, tail };
}

function endLines(lines: string, next: string): string {
  return /^[\r\n]/.test(next) ? lines + next : `${lines}\n${next}`;
}
