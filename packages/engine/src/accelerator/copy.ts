import { load } from '../kinds/code/libraries.js';
import type { Node } from '../kinds/code/nodes.js';

const { comparePos, fixFaultyLocations } = load('recast/lib/util.js');

export interface Lines {
  isPrecededOnlyByWhitespace(position: Position): boolean;
}

interface Position {
  line: number;
  column: number;
  token?: number;
}

export interface Location {
  start: Position;
  end: Position;
  lines?: Lines;
  tokens?: Token[];
  indent?: number;
}

export interface Token {
  value: unknown;
  start: number;
  end: number;
  loc: Location;
}

/** The only nodes, beside decorated ones, whose locations recast corrects. */
const hasFaultyLocation = /^(File|ForStatement|TemplateLiteral)$|Export|Property|MethodDefinition/;
const faultyTypes = new Map<string, boolean>();

function isFaulty({ type, decorators }: Node): boolean {
  if (!faultyTypes.has(type)) faultyTypes.set(type, hasFaultyLocation.test(type));
  return Boolean(decorators || faultyTypes.get(type));
}

/** Notes the range of tokens in a location, searching from the range of its parent. */
function markTokens(loc: Location, tokens: Token[], first: number, last: number): void {
  const at = (index: number) => (tokens[index] as Token).loc;
  while (first > 0 && comparePos(loc.start, at(first).start) < 0) first--;
  while (last < tokens.length && comparePos(at(last).end, loc.end) <= 0) last++;
  while (first < last && comparePos(at(first).start, loc.start) < 0) first++;
  while (last > first && comparePos(loc.end, at(last - 1).end) < 0) last--;
  loc.start.token = first;
  loc.end.token = last;
}

/**
 * Copies a file as recast does: each object of the copy has the parsed one as its `original`. With
 * `lines`, it first completes each location. Also lists the values read, to show a later change.
 */
export function copyTree(file: Node, lines?: Lines): { copy: Node; values: unknown[] } {
  const tokens = file.tokens as Token[];
  const copies = new Map<object, unknown>();
  const values: unknown[] = tokens.map((token) => token.value);
  const original = { value: file, writable: true };

  function copy(value: object, indent: number, first: number, last: number): unknown {
    const known = copies.get(value);
    if (known) return known;

    if (Array.isArray(value)) {
      const items: unknown[] = value.slice();
      copies.set(value, items);
      for (let index = 0; index < items.length; index++) {
        const item = items[index];
        values.push(item);
        if (typeof item === 'object' && item) items[index] = copy(item, indent, first, last);
      }
      return items;
    }
    if (value instanceof RegExp) return value;

    const node = value as Node;
    if (lines && isFaulty(node)) fixFaultyLocations(node, lines);
    const loc = node.loc as Location | null | undefined;
    if (loc && lines) {
      if (node.type.startsWith('Comment') || lines.isPrecededOnlyByWhitespace(loc.start))
        indent = loc.start.column;
      loc.lines = lines;
      loc.tokens = tokens;
      loc.indent = indent;
      markTokens(loc, tokens, first, last);
      [first, last] = [loc.start.token as number, loc.end.token as number];
    }
    if (loc)
      values.push(
        loc.lines,
        loc.indent,
        loc.start.line,
        loc.start.column,
        loc.end.line,
        loc.end.column,
      );

    const result = Object.create(Object.getPrototypeOf(node)) as Node;
    original.value = node;
    Object.defineProperty(result, 'original', original);
    copies.set(node, result);
    for (const field of Object.keys(node)) {
      const child = node[field];
      values.push(child);
      const isShared = typeof child !== 'object' || !child || child === loc || child === tokens;
      result[field] = isShared ? child : copy(child, indent, first, last);
    }
    return result;
  }

  return { copy: copy(file, 0, 0, tokens.length) as Node, values };
}
