import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isGlobal } from '../../../syntax/flow/modules.js';
import { isTested, keyOf, memberOn } from '../../tree/members.js';
import { usesOf, type Module } from '../graph/module.js';

/** An expression that asks whether Node was started on this file. */
export interface MainCheck {
  node: t.Node;
  isNegated: boolean;
}

function isMemberOf(path: NodePath, object: string, key: string): boolean {
  return keyOf(path.node) === key && isGlobal(path.get('object') as NodePath, object);
}

function isMain(path: NodePath): boolean {
  return isMemberOf(path, 'require', 'main') || isMemberOf(path, 'process', 'mainModule');
}

function asComparison(path: NodePath, isOther: (other: NodePath) => boolean): MainCheck[] {
  const { parent } = path;
  if (!t.isBinaryExpression(parent) || !/^[=!]==?$/.test(parent.operator)) return [];
  const other = path.getSibling(path.key === 'left' ? 'right' : 'left');
  return isOther(other) ? [{ node: parent, isNegated: parent.operator.startsWith('!') }] : [];
}

function asParentCheck(member: NodePath): MainCheck[] {
  if (t.isUnaryExpression(member.parent, { operator: '!' })) {
    return [{ node: member.parent, isNegated: false }];
  }
  if (isTested(member)) return [{ node: member.node, isNegated: true }];
  return asComparison(member, (other) => other.isNullLiteral());
}

/** Each `require.main === module` and `!module.parent`, in all their spellings. */
export function findMainChecks(module: Module): MainCheck[] {
  const isMainFile = (path: NodePath): boolean =>
    keyOf(path.node) === 'filename' && isMain(path.get('object') as NodePath);
  return [
    ...usesOf(module, '__filename').flatMap((path) => asComparison(path, isMainFile)),
    ...usesOf(module, 'module').flatMap((path) => {
      const member = memberOn(path);
      return member && keyOf(member.node) === 'parent'
        ? asParentCheck(member)
        : asComparison(path, isMain);
    }),
  ];
}
