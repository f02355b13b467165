import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCallNode, keyOf, memberOn } from '../../tree/members.js';
import { usesOf, type Module, type Request } from './module.js';

/** A call or declaration that names a module, by a string or by any other expression. */
export interface Site {
  kind: Exclude<Request['kind'], 'computed'>;
  site: NodePath;
  argument: NodePath;
}

function listChoices(path: NodePath): NodePath[] {
  if (!path.isConditionalExpression()) return [path];
  return [path.get('consequent'), path.get('alternate')].flatMap(listChoices);
}

function asCall(callee: NodePath | undefined, kind: Site['kind']): Site[] {
  if (callee?.key !== 'callee' || !isCallNode(callee.parent) || !callee.parentPath) return [];
  const [argument] = callee.parentPath.get('arguments') as NodePath[];
  const site = callee.parentPath;
  return argument ? listChoices(argument).map((choice) => ({ kind, site, argument: choice })) : [];
}

function findRequires(module: Module): NodePath[] {
  const made = module.script.program.scope.getOwnBinding('require');
  const init = made?.path.isVariableDeclarator() ? made.path.node.init : undefined;
  const isMade = t.isCallExpression(init) && t.isIdentifier(init.callee, { name: 'createRequire' });
  return isMade ? (made?.referencePaths ?? []) : usesOf(module, 'require');
}

/** Every place in a file that names a module, in order. */
export function findSites(module: Module): Site[] {
  const sites = findRequires(module).flatMap((path) => {
    const member = memberOn(path);
    return keyOf(member?.node) === 'resolve' ? asCall(member, 'resolve') : asCall(path, 'require');
  });
  module.script.program.traverse({
    Import(path) {
      sites.push(...asCall(path, 'import'));
    },
    StringLiteral(path) {
      if (path.key !== 'source') return;
      sites.push({ kind: 'import', site: path.parentPath, argument: path });
    },
  });
  return sites.sort((a, b) => (a.site.node.start ?? 0) - (b.site.node.start ?? 0));
}
