import type { Comment, Node } from '@babel/types';

/** Offsets into a text. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export function spanOf(node: Node | Comment): Span {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

/** The source of a node, without any parentheses around it. */
export function textOf(text: string, node: Node | Comment): string {
  const { start, end } = spanOf(node);
  return text.slice(start, end);
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The indentation of the line that holds an offset. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, offset)))?.[0] ?? '';
}

/** Whether only indentation comes before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStartAt(text, offset), offset).trim() === '';
}

/**
 * What to remove so that a statement leaves no trace: its lines when it has them to itself, and
 * one of two blank lines that would meet. Comments around it stay.
 */
export function findRemovalSpan(text: string, { start, end }: Span): Span {
  const [after = '', lineEnd] = /^[ \t]*(\n|$)?/.exec(text.slice(end)) ?? [];
  const endsLine = lineEnd !== undefined || end + after.length === text.length;
  if (!endsLine) return { start, end: end + after.length };
  if (!startsLine(text, start)) return { start: text.slice(0, start).trimEnd().length, end };

  const lines = { start: lineStartAt(text, start), end: end + after.length };
  const [before, rest] = [text.slice(0, lines.start), text.slice(lines.end)];
  const followsBlank = before.endsWith('\n\n');
  if (rest.startsWith('\n') && (followsBlank || before === '' || before.endsWith('{\n'))) {
    return { start: lines.start, end: lines.end + 1 };
  }
  if (followsBlank && /^[ \t]*(\}|$)/.test(rest)) return { start: lines.start - 1, end: lines.end };
  return lines;
}
