import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import { usesOf, type Module } from '../graph/module.js';
import { runsAt } from './load-time.js';

/** The one top-level `module.exports = value`, with any `exports =` chained to it. */
export interface Replacement {
  /** The whole chain of assignments. It is a statement, or the value of a variable. */
  chain: NodePath<t.AssignmentExpression>;
  /** The innermost assignment. */
  last: NodePath<t.AssignmentExpression>;
  value: NodePath;
}

/** How a file refers to what it exports. */
export interface Exports {
  /** Each `exports` and `module.exports`, but for those in the replacement's chain. */
  references: NodePath[];
  replacement?: Replacement;
  /** Every reference means the same object, the one that others get. */
  isOneObject: boolean;
}

function findReferences(module: Module): NodePath[] {
  const members = usesOf(module, 'module').flatMap((path) => memberOn(path) ?? []);
  return [...usesOf(module, 'exports'), ...members.filter(({ node }) => keyOf(node) === 'exports')];
}

function findReplacement(targets: NodePath[]): Replacement | undefined {
  const assignments = targets
    .flatMap(({ parentPath }) =>
      parentPath?.isAssignmentExpression({ operator: '=' }) ? [parentPath] : [],
    )
    .sort((a, b) => spanOf(a.node).start - spanOf(b.node).start);
  const [chain, last] = [assignments[0], assignments.at(-1)];
  const isChained =
    assignments.length === 1 || (assignments.length === 2 && last?.parent === chain?.node);
  const members = targets.filter((target) => !target.isIdentifier());
  if (!chain || !last || !isChained || assignments.length < targets.length) return undefined;

  const isPlaced = t.isExpressionStatement(chain.parent) || t.isVariableDeclarator(chain.parent);
  const isTopLevel = isPlaced && t.isProgram(chain.getStatementParent()?.parent);
  const value = last.get('right');
  return isTopLevel && members.length === 1 ? { chain, last, value } : undefined;
}

/** Finds the references to the exports of a file, and how they relate. */
export function findExports(module: Module): Exports {
  const all = findReferences(module);
  const targets = all.filter(isWriteTarget);
  if (targets.length === 0) return { references: all, isOneObject: true };

  const replacement = findReplacement(targets);
  const references = all.filter((path) => !targets.includes(path));
  const isOneObject =
    replacement !== undefined &&
    references.every(
      (path) =>
        (runsAt(module, path) ?? Infinity) > spanOf(replacement.chain.node).end &&
        (targets.length === 2 || !path.isIdentifier()),
    );
  return isOneObject ? { references, replacement, isOneObject } : { references: all, isOneObject };
}

/** Whether an expression is a top-level variable that has its final value where it stands. */
export function isSettledVariable(path: NodePath): path is NodePath<t.Identifier> {
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  if (!binding?.constant || !binding.scope.path.isProgram()) return false;
  const isTopLevel = t.isProgram(binding.path.getStatementParent()?.parent);
  const isEarlier = spanOf(binding.path.node).end <= spanOf(path.node).start;
  return isTopLevel && (binding.kind === 'hoisted' || isEarlier);
}
