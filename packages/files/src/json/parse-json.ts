import {
  createScanner,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { limits } from '../limits/limits.js';
import { ModliftError } from '../problems/modlift-error.js';

/** A value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/**
 * Parses JSON that may have comments and trailing commas. The error for anything else has `line`
 * and `column` properties, counted from 1.
 */
export function parseJson(text: string): unknown {
  return readValue(parseJsonTree(text));
}

/** The syntax tree, with offsets into the text. */
export function parseJsonTree(text: string): Node {
  const source = text.replace(/^\uFEFF/, ' ');
  assertShallow(source);
  const errors: ParseError[] = [];
  const tree = parseTree(source, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (tree && !first) return tree;

  const reason = first && source.trim() ? describe(first, source) : 'it is empty';
  throw jsonError('invalid-json', reason, source, first?.offset ?? 0);
}

/** Like `JSON.parse`, this keeps the last of duplicate keys and takes `__proto__` as any key. */
export function readValue(node: Node): Json {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map(readValue);
  if (node.type !== 'object') return node.value as Json;
  return Object.fromEntries(
    children.map(splitProperty).map(([key, value]) => [key.value, readValue(value)]),
  );
}

/** A property's key and value. */
export function splitProperty(property: Node): [key: Node, value: Node] {
  return property.children as [Node, Node];
}

/** The parser recurses, so depth is checked before it can exhaust the stack. */
function assertShallow(text: string): void {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const character = text[scanner.getTokenOffset()];
    if (character === '[' || character === '{') depth++;
    if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    if (depth > limits.nesting) {
      const reason = `it nests more than ${limits.nesting} levels deep`;
      throw jsonError('too-deep', reason, text, scanner.getTokenOffset());
    }
  }
}

function describe({ error, offset, length }: ParseError, text: string): string {
  const name = printParseErrorCode(error);
  if (name !== 'InvalidSymbol') return name.replace(/\B[A-Z]/g, ' $&').toLowerCase();

  const symbol = text.slice(offset, offset + Math.min(length, 20));
  const visible = symbol.replace(
    /[\p{Other}\p{Separator}]/gu,
    (character) => `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return `unexpected ${visible}`;
}

function jsonError(code: string, reason: string, text: string, offset: number): ModliftError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const [line, column] = [lines.length, lines.at(-1)!.length + 1];
  const message = `Invalid JSON at line ${line}, column ${column}: ${reason}.`;
  const error = new ModliftError(code, message, { hint: 'Correct the file and run again.' });
  return Object.assign(error, { line, column });
}
