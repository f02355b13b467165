import type { Node } from 'jsonc-parser';
import { detectLineEnds } from '../text/line-ends.js';
import { type Json, splitProperty } from './parse-json.js';

/** The habits of a JSON file, which new values follow. */
export interface Style {
  /** One level of indentation. Empty when the whole file is on one line. */
  indent: string;
  lineEnd: string;
  /** What follows a colon, or a comma within a line: a space or nothing. */
  space: string;
}

/** Reads the style off the outermost object or array. An empty one gets npm's. */
export function detectStyle(text: string, root: Node): Style {
  const { lineEnd } = detectLineEnds(text);
  const [first] = root.children ?? [];
  if (!first) return { indent: '  ', lineEnd, space: ' ' };

  const body = text.slice(root.offset, root.offset + root.length);
  const nested = /[\r\n]([ \t]+)["{[\dtfn-]/.exec(body)?.[1] ?? '';
  const indent = nested.slice(findIndentation(text, root.offset).length);
  const isTight =
    first.type === 'property'
      ? text[splitProperty(first)[1].offset - 1] === ':'
      : body.includes(',') && !/[,:]\s/.test(body);
  return { indent, lineEnd, space: isTight ? '' : ' ' };
}

/** The white space that begins the line of an offset. */
export function findIndentation(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return /^[ \t]*/.exec(text.slice(start, offset))![0];
}

/** Prints a new value: over several lines from this indentation, or on one line without it. */
export function printValue(value: Json, style: Style, indentation: string | undefined): string {
  if (indentation !== undefined && style.indent !== '') {
    return JSON.stringify(value, null, style.indent).replaceAll('\n', style.lineEnd + indentation);
  }
  const { space } = style;
  return JSON.stringify(value, null, space)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, space);
}
