import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCalled, isMemberNode } from '../../tree/members.js';

/** Whether a place takes only an operand, and not any expression up to a comma. */
function isOperandPlace({ parent, key }: NodePath): boolean {
  return t.isLogicalExpression(parent) || (t.isConditionalExpression(parent) && key === 'test');
}

/**
 * Whether an operand needs parentheses in the place of the `?:`, `&&`, `||` or `??` that held it.
 */
export function needsParentheses(operand: t.Node, place: NodePath, text: string): boolean {
  if (place.node.extra?.parenthesized) return false;
  if (t.isSequenceExpression(operand)) return true;
  const isInLoopHead = place.find(({ key, parent }) => key === 'init' && t.isForStatement(parent));
  if (isInLoopHead && /\bin\b/.test(text)) return true;
  if (!isOperandPlace(place)) return false;
  if (t.isLogicalExpression(operand) && t.isLogicalExpression(place.parent)) {
    const [inner, outer] = [operand.operator, place.parent.operator];
    return inner !== outer && !(inner === '&&' && outer === '||');
  }
  return /^(Conditional|Assignment|ArrowFunction|Yield)Expression$/.test(operand.type);
}

/** Whether a literal needs them: `(5).toFixed()`, `(-1) ** 2`. */
export function literalNeedsParentheses(text: string, { node, key, parent }: NodePath): boolean {
  if (node.extra?.parenthesized) return false;
  const isTight =
    /^(object|callee|tag|superClass)$/.test(String(key)) || t.isTSNonNullExpression(parent);
  const isBase = key === 'left' && t.isBinaryExpression(parent, { operator: '**' });
  return isTight ? /^[-\d]/.test(text) : isBase && text.startsWith('-');
}

/**
 * Whether an operand would mean more on its own than as a value: `(a.b)()` passes `this`,
 * `delete (a.b)` deletes, and `typeof (a)` does not throw.
 */
export function becomesReference(operand: NodePath, place: NodePath): boolean {
  const { parent, parentPath } = place;
  if (t.isTSNonNullExpression(parent) || t.isTSAsExpression(parent)) {
    return becomesReference(operand, parentPath as NodePath);
  }
  const name = operand.isIdentifier() ? operand.node.name : undefined;
  if (t.isUnaryExpression(parent, { operator: 'typeof' })) {
    return !!name && !operand.scope.getBinding(name);
  }
  if (t.isUnaryExpression(parent, { operator: 'delete' }))
    return !!name || isMemberNode(operand.node);
  return isCalled(place) && (name === 'eval' || isMemberNode(operand.node));
}

/**
 * Whether a function would take the name of the variable that it is put in, in a file that reads
 * names.
 */
export function gainsName(operand: t.Node, { parent }: NodePath, source: string): boolean {
  const isAnonymous = (t.isFunction(operand) || t.isClass(operand)) && !Reflect.get(operand, 'id');
  const target: unknown = ['id', 'left', 'key']
    .map((key) => Reflect.get(parent, key))
    .find(Boolean);
  return (
    isAnonymous &&
    t.isIdentifier(target as t.Node) &&
    source.includes(`${(target as t.Identifier).name}.name`)
  );
}

/** Wraps an expression that would be read as something else at the start of a statement. */
export function guardStart(
  text: string,
  pattern = /^(\{|function\b|class\b|async\s+function\b|let\s*\[|['"]use strict)/,
): string {
  return pattern.test(text) ? `(${text})` : text;
}
