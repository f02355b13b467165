import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isGlobal } from '../../syntax/flow/modules.js';
import { stringOf } from '../../syntax/nodes.js';
import { isMemberNode, keyOf } from '../tree/members.js';

const MOCKS =
  /^(mock|doMock|unmock|doUnmock|dontMock|deepUnmock|setMock|(require|import)(Actual|Mock)|(create|gen)MockFromModule|unstable_(un)?mockModule)$/;

/** Whether an expression is the export `name` of a module, under whatever local name. */
function isExportOf(path: NodePath, source: RegExp, name: string): boolean {
  const loads = (node: t.Node | null | undefined): boolean =>
    source.test(
      (t.isImportDeclaration(node) ? node.source.value : undefined) ??
        (t.isCallExpression(node) ? stringOf(node.arguments[0]) : undefined) ??
        '',
    );
  const declarationOf = (node: t.Node): NodePath | undefined =>
    t.isIdentifier(node) ? path.scope.getBinding(node.name)?.path : undefined;
  const { node } = path;

  if (isMemberNode(node)) {
    const { node: declared, parent } = declarationOf(node.object) ?? {};
    const holder = t.isVariableDeclarator(declared) ? declared.init : (parent ?? node.object);
    return keyOf(node) === name && loads(holder);
  }
  const { node: declared, parent } = declarationOf(node) ?? {};
  if (t.isImportSpecifier(declared)) {
    return t.isIdentifier(declared.imported, { name }) && loads(parent);
  }
  if (!t.isVariableDeclarator(declared) || !t.isObjectPattern(declared.id)) return false;
  const isOwn = (entry: t.Node): boolean =>
    t.isObjectProperty(entry) && t.isNodesEquivalent(entry.value, node) && keyOf(entry) === name;
  return declared.id.properties.some(isOwn) && loads(declared.init);
}

function isRequire(path: NodePath): boolean {
  if (isGlobal(path, 'require')) return true;
  const declaration = path.isIdentifier() && path.scope.getBinding(path.node.name)?.path;
  if (declaration && declaration.isVariableDeclarator()) {
    const init = declaration.get('init') as NodePath;
    return t.isVariableDeclaration(declaration.parent, { declare: true })
      ? t.isIdentifier(path.node, { name: 'require' })
      : init.isCallExpression() && isRequire(init);
  }
  return (
    path.isCallExpression() && isExportOf(path.get('callee'), /^(node:)?module$/, 'createRequire')
  );
}

/** Whether a function takes the name of a module as its first argument. */
export function isLoader(callee: NodePath): boolean {
  if (callee.isImport() || isRequire(callee)) return true;
  if (!isMemberNode(callee.node)) return false;

  const object = callee.get('object') as NodePath;
  const key = keyOf(callee.node) ?? '';
  if (/^(resolve|resolveWeak|context)$/.test(key)) {
    return object.isMetaProperty() || isRequire(object);
  }
  if (key === 'require') return isGlobal(object, 'module');
  if (key === 'module') return isExportOf(object, /^(node:|bun:)test$/, 'mock');
  return MOCKS.test(key) && isTestRunner(object);
}

function isTestRunner(path: NodePath): boolean {
  // `jest.mock('a').mock('b')`
  if (path.isCallExpression())
    return isLoader(path.get('callee')) && isMemberNode(path.node.callee);
  return (
    isGlobal(path, 'jest') ||
    isGlobal(path, 'vi') ||
    isExportOf(path, /^@jest\/globals$/, 'jest') ||
    isExportOf(path, /^vitest$/, 'vi')
  );
}
