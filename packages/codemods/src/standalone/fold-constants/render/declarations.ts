import { isBuiltin } from 'node:module';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { listChildren } from '../../tree/children.js';
import { listStatements } from '../evaluate/branches.js';
import { specifierOf } from '../evaluate/paths.js';
import {
  editChild,
  renderChildren,
  sourceOfNode,
  splice,
  type Edit,
  type Renderer,
} from './renderer.js';

/** Edits for a comma-separated list, of which at least one item stays. */
function editItems(items: NodePath[], renderer: Renderer): Edit[] {
  const lastKept = items.findLastIndex(({ node }) => !renderer.unused.has(node));
  const span = (index: number): { start: number; end: number } =>
    spanOf((items[index] as NodePath).node);
  return items.flatMap((item, index) => {
    if (!renderer.unused.has(item.node)) return editChild(item, renderer);
    return index < lastKept
      ? { start: span(index).start, end: span(index + 1).start, text: '' }
      : { start: span(index - 1).end, end: span(index).end, text: '' };
  });
}

/** An object pattern or a declaration, without the variables that are no longer used. */
export function renderItems(path: NodePath, renderer: Renderer): string {
  const items = listChildren(path).filter((child) => child.inList);
  const kept = items.filter(({ node }) => !renderer.unused.has(node));
  if (kept.length === items.length || kept.length === 0) return renderChildren(path, renderer);
  return splice(renderer.source, spanOf(path.node), editItems(items, renderer));
}

/** Loading a module may do something, so the loading stays when its names go. */
function keepLoading(
  path: NodePath,
  specifier: string,
  code: string,
  renderer: Renderer,
): string | undefined {
  if (isBuiltin(specifier) || specifier.endsWith('.json')) return undefined;
  renderer.bareImports.push(path.node);
  return code;
}

function renderImport(path: NodePath<t.ImportDeclaration>, renderer: Renderer): string | undefined {
  const { source, unused } = renderer;
  const { node } = path;
  const specifiers = path.get('specifiers');
  const isUnused = (specifier: NodePath): boolean => unused.has(specifier.node);
  if (!specifiers.some(isUnused)) return renderChildren(path, renderer);
  if (specifiers.every(isUnused)) {
    const code = `import ${source.slice(spanOf(node.source).start, spanOf(node).end)}`;
    return node.importKind === 'type'
      ? undefined
      : keepLoading(path, node.source.value, code, renderer);
  }

  const [first, ...rest] = specifiers as [NodePath, ...NodePath[]];
  if (!first.isImportDefaultSpecifier()) {
    return splice(source, spanOf(node), editItems(specifiers, renderer));
  }
  const { start, end } = spanOf(first.node);
  if (rest.every(isUnused)) {
    const from = source.lastIndexOf('from', spanOf(node.source).start);
    return splice(source, spanOf(node), [{ start: end, end: from, text: ' ' }]);
  }
  const head = isUnused(first)
    ? [{ start, end: end + source.slice(end).search(/[{*]/), text: '' }]
    : [];
  return splice(source, spanOf(node), [...head, ...editItems(rest, renderer)]);
}

/** A declaration without what only dead code used, or nothing if that is all of it. */
export function renderDeclaration(path: NodePath, renderer: Renderer): string | undefined {
  if (path.isImportDeclaration()) return renderImport(path, renderer);
  if (!path.isVariableDeclaration()) {
    return renderer.unused.has(path.node) ? undefined : renderChildren(path, renderer);
  }
  if (!path.node.declarations.every((node) => renderer.unused.has(node))) {
    return renderItems(path, renderer);
  }

  const init = path.get('declarations.0.init') as NodePath;
  const specifier = specifierOf(init);
  const code = specifier && sourceOfNode(renderer, init.node) + renderer.style.semicolon;
  return code ? keepLoading(path, specifier, code, renderer) : undefined;
}

/** Declarations for the variables that dead code declares and live code mentions. */
export function redeclare(dead: NodePath[], { surviving, style }: Renderer): string[] {
  const names = { var: new Set<string>(), let: new Set<string>() };
  for (const statement of dead.flatMap(listStatements)) {
    const isVar = statement.isVariableDeclaration({ kind: 'var' });
    if (!isVar && !(dead.includes(statement) && t.isBlockScoped(statement.node))) continue;
    for (const name of Object.keys(t.getOuterBindingIdentifiers(statement.node))) {
      const binding = statement.parentPath?.scope.getBinding(name);
      const mentions = surviving.filter((mention) => mention.binding === binding);
      const isNeeded = mentions.length > 0 && !mentions.some(({ isDeclaration }) => isDeclaration);
      if (isNeeded) names[isVar ? 'var' : 'let'].add(name);
    }
  }
  return Object.entries(names).flatMap(([kind, set]) =>
    set.size > 0 ? `${kind} ${[...set].join(', ')}${style.semicolon}` : [],
  );
}
