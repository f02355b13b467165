import type { NodePath } from '@babel/traverse';
import { quoteString, type Style } from '../../../syntax/style.js';
import type { Primitive } from '../evaluate/constant.js';

/** What to write where a variable hides the global of that name. */
const UNHIDDEN: Partial<Record<string, string>> = {
  undefined: '(void 0)',
  NaN: '(0 / 0)',
  Infinity: '(1 / 0)',
};

/** A value as code that gives exactly that value at some place. */
export function writeLiteral(value: Primitive, { scope }: NodePath, quote: Style['quote']): string {
  if (typeof value === 'string') return quoteString(value, quote);
  const text = Object.is(value, -0) ? '-0' : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  return text.replace(/[A-Za-z]{3,}/, (name) => (scope.getBinding(name) && UNHIDDEN[name]) || name);
}
