import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isGlobal } from '../../../syntax/flow/modules.js';
import { stringOf } from '../../../syntax/nodes.js';
import { isMemberNode, keyOf } from '../../tree/members.js';
import { isInitialized } from './initialization.js';

/** Gives the dotted paths, such as `process.env.A`, that an expression is known by. */
export type PathsOf = (path: NodePath) => string[];

/** The module that a `require` call or an import declaration loads. */
export function specifierOf(path: NodePath | null): string | undefined {
  if (path?.isImportDeclaration()) return path.node.source.value;
  if (!path?.isCallExpression() || !isGlobal(path.get('callee'), 'require')) return undefined;
  return stringOf(path.node.arguments[0]);
}

/** `declare const A` says that a global exists, and makes no variable. */
export function findBinding(path: NodePath, name: string): Binding | undefined {
  const binding = path.scope.getBinding(name);
  return t.isVariableDeclaration(binding?.path.parent, { declare: true }) ? undefined : binding;
}

function extend(paths: string[], key: string | undefined): string[] {
  if (key === undefined || key.includes('.')) return [];
  return paths.map((path) => (path === '' ? key : `${path}.${key}`));
}

/** The keys that lead through a pattern to a variable. A default or a rest gives none. */
function findKeys(pattern: t.Node, name: string): (string | undefined)[] | undefined {
  if (t.isIdentifier(pattern)) return pattern.name === name ? [] : undefined;
  for (const property of t.isObjectPattern(pattern) ? pattern.properties : []) {
    const inner = t.isObjectProperty(property) && findKeys(property.value, name);
    if (inner) return [keyOf(property), ...inner];
  }
  return undefined;
}

/** Follows members, aliases and destructuring back to a global, or to one of the flag modules. */
export function createPathsOf(
  isFlagModule: (specifier: string) => boolean,
  unsure: Set<string>,
): PathsOf {
  function ofModule(specifier: string | undefined): string[] {
    if (specifier === 'process' || specifier === 'node:process') return ['process'];
    return specifier !== undefined && isFlagModule(specifier) ? [''] : [];
  }

  function ofBinding({ path, identifier: { name } }: Binding): string[] {
    const { node } = path;
    const withOwnName = (paths: string[]): string[] =>
      paths.includes('') ? [...paths, name] : paths;
    if (t.isImportSpecifier(node)) {
      const key = t.isIdentifier(node.imported) ? node.imported.name : node.imported.value;
      return extend(ofModule(specifierOf(path.parentPath)), key);
    }
    if (t.isImportDeclaration(path.parent))
      return withOwnName(ofModule(specifierOf(path.parentPath)));
    const keys = t.isVariableDeclarator(node) && node.init && findKeys(node.id, name);
    return keys ? withOwnName(keys.reduce(extend, pathsOf(path.get('init') as NodePath))) : [];
  }

  const following = new Set<Binding>();
  function pathsOf(path: NodePath): string[] {
    const { node } = path;
    if (isMemberNode(node)) return extend(pathsOf(path.get('object') as NodePath), keyOf(node));
    if (t.isMetaProperty(node)) return [`${node.meta.name}.${node.property.name}`];
    if (t.isTSNonNullExpression(node) || t.isTSAsExpression(node)) {
      return pathsOf(path.get('expression') as NodePath);
    }
    if (!t.isIdentifier(node)) return ofModule(specifierOf(path));
    if (unsure.has(node.name)) return [];

    const binding = findBinding(path, node.name);
    if (!binding) return [node.name];
    const isFixed = binding.constantViolations.length === 0 && isInitialized(binding, path);
    if (!isFixed || following.has(binding)) return [];
    following.add(binding);
    const paths = ofBinding(binding);
    following.delete(binding);
    return paths;
  }
  return pathsOf;
}
