import { posix } from 'node:path';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isGlobal } from '../../../syntax/flow/modules.js';
import { isRelativeSpecifier } from '../../../syntax/resolve-module.js';
import { stringOf } from '../../../syntax/nodes.js';
import { keyOf } from '../../tree/members.js';
import type { Module } from './module.js';

const UNKNOWN = '\0';

/** The text of a path, with `UNKNOWN` for each part that only the running program knows. */
function sketch(path: NodePath, depth = 0): string {
  const { node } = path;
  const parts = (key: string): string[] =>
    [path.get(key)].flat().map((part) => sketch(part, depth + 1));

  if (depth > 20) return UNKNOWN;
  if (isGlobal(path, '__dirname')) return '.';
  if (t.isBinaryExpression(node, { operator: '+' })) {
    return parts('left')[0] + parts('right').join();
  }
  if (t.isTemplateLiteral(node)) {
    const inner = parts('expressions');
    return node.quasis.map((quasi, index) => quasi.value.raw + (inner[index] ?? '')).join('');
  }
  if (t.isCallExpression(node)) {
    const name = t.isIdentifier(node.callee) ? node.callee.name : keyOf(node.callee);
    if (name === 'join' || name === 'resolve') return parts('arguments').join('/') || UNKNOWN;
  }
  const binding = t.isIdentifier(node) ? path.scope.getBinding(node.name) : undefined;
  if (binding?.constant && binding.path.isVariableDeclarator() && binding.path.node.init) {
    const isPlain = t.isIdentifier(binding.path.node.id);
    return isPlain ? sketch(binding.path.get('init') as NodePath, depth + 1) : UNKNOWN;
  }
  return stringOf(node) ?? UNKNOWN;
}

/** The modules that a computed specifier may name, or nothing when its start is not known. */
export function findCandidates(
  argument: NodePath,
  from: Module,
  modules: Module[],
): Module[] | undefined {
  const [start = '', ...rest] = sketch(argument).split(UNKNOWN);
  if (!isRelativeSpecifier(start)) return /^[\w@]/.test(start) ? [] : undefined;
  if (rest.at(-1)?.endsWith('.json')) return [];

  const prefix = posix.join(posix.dirname(from.path), start).replace(/^\.(\/|$)/, '');
  return modules.filter((module) => module !== from && module.path.startsWith(prefix));
}
