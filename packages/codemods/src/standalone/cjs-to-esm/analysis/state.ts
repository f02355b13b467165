import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isMemberNode, isWriteTarget, keyOf } from '../../tree/members.js';
import { findDeferrer, isInside } from '../../tree/variables.js';
import { rootOf } from './load-time.js';

/** Methods of arrays, collections, iterators and emitters that change their object. */
export const CHANGING_METHODS =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear|next|emit|on|once|use|write)$/;

/**
 * Whether code in a function changes something that outlives the call. Changes to `this` count
 * unless the object is being made.
 */
export function changesState(path: NodePath, isConstructing: boolean): boolean {
  const isMutator =
    isMemberNode(path.node) &&
    path.key === 'callee' &&
    CHANGING_METHODS.test(keyOf(path.node) ?? '');
  const isTarget =
    isMutator || ((isMemberNode(path.node) || path.isIdentifier()) && isWriteTarget(path));
  const fn = isTarget ? findDeferrer(path) : undefined;
  if (!fn) return false;

  const root = rootOf(path).node;
  if (t.isThisExpression(root)) return !isConstructing;
  const binding = t.isIdentifier(root) ? path.scope.getBinding(root.name) : undefined;
  const isArgument = binding?.kind === 'param' && root !== path.node;
  return !binding || isArgument || !isInside(binding.identifier, fn.node);
}
