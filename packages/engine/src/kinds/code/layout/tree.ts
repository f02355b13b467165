import type { ParserOptions } from '@babel/parser';
import { babel } from '../libraries.js';
import { isNode, type Node } from '../nodes.js';
import { listAttempts } from '../parsers.js';

/** A node with its offsets in the text. */
export type Span = Node & { start: number; end: number };

export type Comment = Span & { value: string };

/** A text with a plain Babel tree, whichever parser the codemod used. */
export interface ParsedText {
  text: string;
  program: Span;
  comments: Comment[];
  options: ParserOptions;
}

/** The stretch of text that a child takes up in its parent. */
export interface Part {
  node: Span;
  /** The parent's field that holds it. */
  field: string;
  /** Whether that field is a list. */
  isListed: boolean;
  /** With the parentheses around the node. */
  start: number;
  end: number;
  /** Without them. */
  innerStart: number;
  innerEnd: number;
}

const attempts = listAttempts(['tsx', 'ts', 'flow']).map((options) => ({
  ...options,
  tokens: false,
  attachComment: false,
  createParenthesizedExpressions: true,
}));

/** Parses a text in the dialect of `like`, else in the first that fits, else gives nothing. */
export function parseText(text: string, like?: ParsedText): ParsedText | undefined {
  for (const options of new Set([like?.options ?? [], attempts].flat())) {
    try {
      const { program, comments } = babel.parse(text, options);
      return { text, program, comments, options } as unknown as ParsedText;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** A node without the parentheses around it. */
export function unwrap(node: Span): Span {
  return node.type === 'ParenthesizedExpression' ? unwrap(node.expression as Span) : node;
}

/** The program as a part that takes up the whole text. */
export function rootOf({ program, text }: ParsedText): Part {
  const end = text.length;
  return { node: program, field: '', isListed: false, start: 0, end, innerStart: 0, innerEnd: end };
}

function toPart(outer: Span, field: string, isListed: boolean, text: string): Part {
  const node = unwrap(outer);
  let { start, end } = outer;
  if (node.type === 'JSXText') {
    while (start < end && ' \t\n'.includes(text.charAt(start))) start++;
    while (start < end && ' \t\n'.includes(text.charAt(end - 1))) end--;
  } else if (text[end - 1] === ';') {
    // In code without semicolons, one that begins a line guards the next statement.
    const lineStart = text.lastIndexOf('\n', end - 1);
    if (lineStart > start && text.slice(lineStart, end).trim() === ';') {
      end = start + text.slice(start, lineStart).trimEnd().length;
    }
  }
  const isBare = node === outer;
  return {
    node,
    field,
    isListed,
    start,
    end,
    innerStart: isBare ? start : node.start,
    innerEnd: isBare ? end : node.end,
  };
}

/** A node's children in the order of the text. All that lies between them is a gap. */
export function partsOf({ node, innerStart, innerEnd }: Part, text: string): Part[] {
  const parts: Part[] = [];
  for (const [field, value] of Object.entries(node)) {
    if (field === 'interpreter') continue;
    for (const child of Array.isArray(value) ? value : [value]) {
      if (!isNode(child) || child.type === 'EmptyStatement') continue;
      parts.push(
        toPart(child as Span, field === 'directives' ? 'body' : field, Array.isArray(value), text),
      );
    }
  }

  // A shorthand property's key and value lie on top of each other.
  let reached = innerStart;
  return parts
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => {
      if (start === end || start < reached || end > innerEnd) return false;
      reached = end;
      return true;
    });
}
