import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { findDeferrer, isInside } from '../../tree/variables.js';

/** The outermost function that holds a use, and not the declaration. */
function findOuterFunction(use: NodePath, declaration: t.Node): NodePath | undefined {
  const deferrer = findDeferrer(use);
  if (!deferrer || isInside(declaration, deferrer.node)) return undefined;
  return findOuterFunction(deferrer, declaration) ?? deferrer;
}

/**
 * Whether a use can only run once a variable has its value: not hoisted, and not in its dead zone.
 */
export function isInitialized(binding: Binding, use: NodePath, seen = new Set<t.Node>()): boolean {
  const { kind, path: declaration } = binding;
  if (kind === 'module' || kind === 'hoisted' || kind === 'local') return true;
  if (kind === 'param') return !use.find(({ listKey }) => listKey === 'params');

  // A `var` in a branch, or a `let` in another case, may have been jumped over.
  const statement = declaration.getStatementParent();
  const holder = statement?.parentPath.isExportDeclaration() ? statement.parentPath : statement;
  if (declaration.isCatchClause()) return isInside(use.node, declaration.node.body);
  if (!holder?.inList || !isInside(use.node, holder.parent)) return false;

  const fn = findOuterFunction(use, declaration.node);
  const isLater = spanOf((fn ?? use).node).start >= spanOf(declaration.node).end;
  if (!fn) return isLater;
  const isHoisted = fn.isFunctionDeclaration() && !isAfterInOwnBlock(fn, holder, isLater);
  if (isLater && !isHoisted) return true;
  if (seen.has(fn.node)) return true;
  seen.add(fn.node);

  // It exists before the variable does, so what counts is where it is used in turn.
  const id = fn.isFunctionDeclaration()
    ? fn.node.id
    : t.isVariableDeclarator(fn.parent) && fn.parent.id;
  if (id === null) return true;
  const own = id && t.isIdentifier(id) ? fn.parentPath?.scope.getBinding(id.name) : undefined;
  const isSafe = (next: NodePath): boolean =>
    next.isExportDeclaration() ||
    t.isExportSpecifier(next.parent) ||
    isInitialized(binding, next, seen);
  return own?.referencePaths.every(isSafe) ?? false;
}

/** A function that is declared in a later block is hoisted to the top of that block only. */
function isAfterInOwnBlock(fn: NodePath, declaration: NodePath, isLater: boolean): boolean {
  const parent = fn.parentPath?.isExportDeclaration() ? fn.parentPath.parent : fn.parent;
  return isLater && parent !== declaration.parent;
}
