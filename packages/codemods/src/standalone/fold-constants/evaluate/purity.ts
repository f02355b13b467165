import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { evaluate, type Evaluator } from './evaluator.js';
import { isInitialized } from './initialization.js';
import { findBinding } from './paths.js';

/**
 * Whether an expression is one of the objects on the way to a defined member, as `process.env` is.
 */
export function leadsToDefine(path: NodePath, { pathsOf, defines }: Evaluator): boolean {
  const names = [...defines.keys()];
  const isPrefix = (start: string): boolean => names.some((name) => name.startsWith(`${start}.`));
  return !path.isCallExpression() && pathsOf(path).some((start) => start === '' || isPrefix(start));
}

function isPlainMember({ node }: NodePath): boolean {
  if (t.isStaticBlock(node) || t.isSpreadElement(node)) return false;
  return !Reflect.get(node, 'computed') && !Reflect.get(node, 'decorators')?.length;
}

/** Whether evaluating something can neither be noticed nor throw. A member may be a getter. */
export function isPure(path: NodePath, evaluator: Evaluator): boolean {
  const { node } = path;
  const all = (...keys: string[]): boolean =>
    keys
      .flatMap((key) => path.get(key) as NodePath | NodePath[])
      .every((part) => !part.node || isPure(part, evaluator));

  if (evaluate(path, evaluator) || t.isFunction(node) || t.isRegExpLiteral(node)) return true;
  if (leadsToDefine(path, evaluator)) return true;
  switch (node.type) {
    case 'Identifier': {
      const binding = findBinding(path, node.name);
      return !!binding && (binding.kind === 'var' || isInitialized(binding, path));
    }
    case 'UnaryExpression':
      return /^(!|void|typeof)$/.test(node.operator) && all('argument');
    case 'BinaryExpression':
      return /^[=!]==$/.test(node.operator) && all('left', 'right');
    case 'LogicalExpression':
      return all('left', 'right');
    case 'ConditionalExpression':
      return all('test', 'consequent', 'alternate');
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return all('expression');
    case 'ArrayExpression':
      return all('elements');
    case 'ObjectExpression':
      return (path.get('properties') as NodePath[]).every(isPlainMember) && all('properties');
    case 'ObjectProperty':
      return all('value');
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return !node.static || all('value');
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const members = path.get('body.body') as NodePath[];
      const isPlain = !node.superClass && isPlainMember(path) && members.every(isPlainMember);
      return isPlain && all('body.body');
    }
    default:
      return false;
  }
}
