import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../project/scripts.js';
import { type Span, spanOf } from '../spans.js';

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The offset of the next token. */
export function skipTrivia(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  return offset + (TRIVIA.exec(text)?.[0].length ?? 0);
}

/** The span of a node with the parentheses around it. */
export function outerSpanOf(path: NodePath): Span {
  const { text } = scriptOf(path);
  const inner = spanOf(path.node);
  const start = (path.node.extra?.parenStart as number | undefined) ?? inner.start;
  let { end } = inner;
  for (let offset = start; offset < inner.start; offset = skipTrivia(text, offset + 1)) {
    end = skipTrivia(text, end) + 1;
  }
  return { start, end };
}

/** The source of a node, with the parentheses around it. */
export function sourceOf(path: NodePath): string {
  const { start, end } = outerSpanOf(path);
  return scriptOf(path).text.slice(start, end);
}

/** Whether an operator's result, put in the place of an expression, has to be in parentheses. */
export function needsParentheses({ node, parent, key, listKey }: NodePath): boolean {
  if (node.extra?.parenthesized || listKey === 'arguments') return false;
  if (parent.type === 'ConditionalExpression') return key === 'test';
  if (parent.type.endsWith('MemberExpression')) return key === 'object';
  return /^(Binary|Logical|Unary|Await|Call|OptionalCall|New|Tagged|TS|TypeCast)/.test(parent.type);
}
