import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isWritten, rewrap, stringOf } from '../../syntax/nodes.js';

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

/** `a.b` or `a?.b`. */
export function isMemberNode(node: t.Node | null | undefined): node is Member {
  return t.isMemberExpression(node) || t.isOptionalMemberExpression(node);
}

/** `a()`, `a?.()` or `new A()`. */
export function isCallNode(node: t.Node | null | undefined): node is Call {
  return t.isCallExpression(node) || t.isOptionalCallExpression(node) || t.isNewExpression(node);
}

/** The key of `a.b`, `a['b']` or `{ b: c }`, when it is known without running the code. */
export function keyOf(node: t.Node | null | undefined): string | undefined {
  if (!isMemberNode(node) && !t.isObjectMember(node)) return undefined;
  const key = isMemberNode(node) ? node.property : node.key;
  return !node.computed && t.isIdentifier(key) ? key.name : stringOf(key);
}

/** The member expression that has this expression for its object. */
export function memberOn(path: NodePath): NodePath<Member> | undefined {
  const isObject = isMemberNode(path.parent) && path.key === 'object';
  return isObject ? (path.parentPath as NodePath<Member>) : undefined;
}

/** Whether an expression is written in any way: by destructuring or by a loop, too. */
export function isWriteTarget(path: NodePath): boolean {
  const { parent, parentPath, key } = rewrap(path);
  if (t.isObjectProperty(parent)) return key === 'value' && t.isObjectPattern(parentPath?.parent);
  if (t.isAssignmentPattern(parent) || t.isForXStatement(parent)) return key === 'left';
  return isWritten(path) || t.isArrayPattern(parent) || t.isRestElement(parent);
}

/** Whether an expression is called in a way that hands on its object as `this`. */
export function isCalled({ key, parent }: NodePath): boolean {
  return key === 'tag' || (key === 'callee' && !t.isNewExpression(parent));
}

/** Whether only the truth of an expression matters. */
export function isTested({ key, parent, parentPath }: NodePath): boolean {
  if (t.isUnaryExpression(parent, { operator: '!' })) return true;
  if (t.isLogicalExpression(parent) && parent.operator !== '??') {
    return isTested(parentPath as NodePath);
  }
  return key === 'test' && !t.isSwitchCase(parent);
}
