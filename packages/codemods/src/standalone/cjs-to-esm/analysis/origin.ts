import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCallNode, isMemberNode, keyOf } from '../../tree/members.js';
import type { Module, Request } from '../graph/module.js';

/** Where a value comes from. With neither `request` nor `global`, the file made it. */
export interface Origin {
  request?: Request;
  global?: string;
  /** The members read on the way, with `undefined` for a key that is not known. */
  keys: (string | undefined)[];
  /** It is the result of a call, or a part of one. */
  isDerived: boolean;
}

const OWN: Origin = { keys: [], isDerived: false };

function followVariable(module: Module, path: NodePath<t.Identifier>, depth: number): Origin {
  const { name } = path.node;
  const binding = path.scope.getBinding(name);
  if (!binding) return name === 'module' || name === 'exports' ? OWN : { ...OWN, global: name };

  const declaration = binding.path;
  if (binding.kind === 'module') return findOrigin(module, declaration.parentPath as NodePath);
  const [assignment] = binding.constantViolations;
  if (declaration.isVariableDeclarator() && declaration.node.init) {
    const origin = findOrigin(module, declaration.get('init') as NodePath, depth + 1);
    const { id } = declaration.node;
    if (!t.isObjectPattern(id)) return origin;
    const property = id.properties.find((entry) => Reflect.get(entry, 'value')?.name === name);
    return { ...origin, keys: [...origin.keys, keyOf(property)] };
  }
  return assignment?.isAssignmentExpression() ? findOrigin(module, assignment, depth + 1) : OWN;
}

/** Follows an expression back through members, calls and variables. */
export function findOrigin(module: Module, path: NodePath, depth = 0): Origin {
  const { node } = path;
  const follow = (key: string): Origin => findOrigin(module, path.get(key) as NodePath, depth);
  if (depth > 10) return OWN;

  const request = module.requests.find(
    ({ site, kind }) => site.node === node && kind !== 'resolve',
  );
  if (request) return { ...OWN, request };
  if (isCallNode(node)) return { ...follow('callee'), isDerived: true };
  if (t.isAssignmentExpression(node)) return follow('right');
  if (t.isLogicalExpression(node)) return follow('left');
  if (isMemberNode(node)) {
    const origin = follow('object');
    return { ...origin, keys: [...origin.keys, keyOf(node)] };
  }
  return path.isIdentifier() ? followVariable(module, path, depth) : OWN;
}
