import type { NodePath } from '@babel/traverse';
import { spanOf } from '../../../syntax/spans.js';
import type { Editor } from './editor.js';

/** Where an expression starts, with any parentheses around it. */
export function outerStart({ node }: NodePath): number {
  return (node.extra?.parenStart as number | undefined) ?? spanOf(node).start;
}

/** Where the expression of a statement ends, with any parentheses around it. */
export function outerEnd({ parent, hub }: NodePath): number {
  const { start, end } = spanOf(parent);
  return start + (hub.getCode() ?? '').slice(start, end).replace(/\s*;$/, '').length;
}

/** `{ a, b }`, over several lines if it is long. */
export function writeBraces(entries: string[], { style }: Editor): string {
  const line = `{ ${entries.join(', ')} }`;
  if (line.length <= 60) return line;
  return `{\n${entries.map((entry) => `${style.indent}${entry},\n`).join('')}}`;
}

/** `key: value`, or its shorthand. */
export function writeProperty(key: string, value: string): string {
  return key === value ? key : `${key}: ${value}`;
}

/** `name as alias`, or the name alone. */
export function writeAlias(name: string, alias: string): string {
  return name === alias ? name : `${name} as ${alias}`;
}
