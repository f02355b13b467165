import type { NodePath } from '@babel/traverse';
import type { Identifier, Program, StringLiteral } from '@babel/types';
import { childOf, childrenOf, isMember, keyOf, objectOf } from '../nodes.js';
import { scriptOf } from '../project/scripts.js';
import { isRelativeSpecifier } from '../resolve-module.js';
import type { Cell } from './cell.js';
import { ANY, type Flow, includeProperty } from './flow.js';

export function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

export function isGlobal(path: NodePath, name: string): boolean {
  return path.isIdentifier({ name }) && !path.scope.getBinding(name);
}

export function isModuleExports(path: NodePath): boolean {
  return isMember(path) && keyOf(path) === 'exports' && isGlobal(objectOf(path), 'module');
}

/** Gives a cell what a module exports under a name, or with no name the module itself. */
export function includeImport(
  flow: Flow,
  cell: Cell,
  importer: NodePath,
  specifier: string,
  name?: string,
): void {
  const script = flow.scripts.resolve(specifier, scriptOf(importer).path);
  if (!script) {
    const member = name === 'default' ? undefined : name;
    if (!isRelativeSpecifier(specifier)) cell.add(flow.packageValue(specifier, member));
    return;
  }
  if (name !== undefined) includeProperty(flow, cell, flow.exports(script), name);
  const isCommonJs = script.program.node.sourceType === 'script' || /\bexport =/.test(script.text);
  if (name === undefined || (name === 'default' && isCommonJs)) cell.include(flow.exports(script));
}

/** Gives a cell what one specifier of an `import` statement binds. */
export function includeSpecifier(flow: Flow, cell: Cell, specifier: NodePath): void {
  const { node, parent } = specifier;
  if (parent.type !== 'ImportDeclaration') return;
  const named = node.type === 'ImportSpecifier' ? nameOf(node.imported) : undefined;
  const name = node.type === 'ImportDefaultSpecifier' ? 'default' : named;
  includeImport(flow, cell, specifier, parent.source.value, name);
}

function listDeclaredNames(declaration: NodePath): [string, NodePath][] {
  const id = childOf(declaration, 'id');
  if (id?.isIdentifier()) return [[id.node.name, id]];
  return Object.entries(declaration.getOuterBindingIdentifierPaths());
}

/** Gives a cell what the `export` statements of a program put under a name. */
export function fillExport(flow: Flow, cell: Cell, program: NodePath<Program>, key: string): void {
  const isWanted = (name: string): boolean => key === ANY || key === name;
  for (const statement of program.get('body')) {
    const { node } = statement;
    if (node.type === 'ExportDefaultDeclaration' && isWanted('default')) {
      cell.include(flow.expression(statement.get('declaration') as NodePath));
    }
    if (node.type === 'ExportAllDeclaration' && key !== 'default') {
      includeImport(flow, cell, statement, node.source.value, key);
    }
    if (node.type !== 'ExportNamedDeclaration') continue;

    const declaration = childOf(statement, 'declaration');
    for (const [name, id] of declaration ? listDeclaredNames(declaration) : []) {
      if (isWanted(name)) cell.include(flow.expression(id));
    }
    node.specifiers.forEach((specifier, index) => {
      if (!isWanted(nameOf(specifier.exported))) return;
      const local = childOf(childrenOf(statement, 'specifiers')[index] as NodePath, 'local');
      const name = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : undefined;
      if (node.source) includeImport(flow, cell, statement, node.source.value, name);
      else if (local) cell.include(flow.expression(local));
    });
  }
}
