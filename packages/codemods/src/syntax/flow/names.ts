import type { Binding, NodePath } from '@babel/traverse';
import { findNodes } from '../find-nodes.js';
import { childOf, childrenOf, keyOf } from '../nodes.js';
import { scriptOf } from '../project/scripts.js';
import type { Cell } from './cell.js';
import { type Flow, includeElements, includeProperty } from './flow.js';
import { includeImport, includeSpecifier } from './modules.js';

/** Gives the cell of a pattern, or of a name in one, the values that are assigned to it. */
export function fillTarget(flow: Flow, cell: Cell, path: NodePath): void {
  const parent = path.parentPath as NodePath;
  const outer = parent.parentPath as NodePath;
  const includeChild = (key: string): void => {
    const child = childOf(parent, key);
    if (child) cell.include(flow.expression(child));
  };
  switch (parent.node.type) {
    case 'VariableDeclarator':
      if (outer.parentPath?.isForOfStatement() && outer.key === 'left') {
        includeElements(flow, cell, flow.expression(outer.parentPath.get('right')));
      }
      return includeChild('init');
    case 'AssignmentPattern':
      cell.include(flow.target(parent));
      return includeChild('right');
    case 'AssignmentExpression':
      return includeChild('right');
    case 'TSParameterProperty':
      return cell.include(flow.target(parent));
    case 'ObjectProperty':
      return includeProperty(flow, cell, flow.target(outer), keyOf(parent) ?? '');
    case 'ArrayPattern':
      return includeElements(flow, cell, flow.target(parent));
    case 'RestElement':
      // The rest of an object has the same properties; that of a list is a list of its own.
      if (outer.isFunction()) cell.add(flow.nodeValue(parent));
      else cell.include(flow.target(outer));
  }
}

function fillBinding(flow: Flow, cell: Cell, binding: Binding): void {
  const { name } = binding.identifier;
  for (const path of [binding.path, ...binding.constantViolations]) {
    if (path.isModuleSpecifier()) includeSpecifier(flow, cell, path);
    else if (path.isFunction() || path.isClass()) cell.add(flow.nodeValue(path));
    else {
      const id = path.getBindingIdentifierPaths()[name];
      if (id) cell.include(flow.target(id));
    }
  }
}

/** Babel's scopes leave out what only TypeScript declares. */
function fillTypeScriptName(flow: Flow, cell: Cell, from: NodePath, name: string): void {
  const declarations = findNodes(
    scriptOf(from),
    'TSInterfaceDeclaration',
    'TSTypeAliasDeclaration',
    'TSImportEqualsDeclaration',
  );
  for (const path of declarations.filter(({ node }) => node.id.name === name)) {
    const { node } = path;
    if (node.type !== 'TSImportEqualsDeclaration') {
      const types = [...childrenOf(path, 'extends'), childOf(path, 'typeAnnotation')];
      for (const type of types) if (type) cell.include(flow.expression(type));
    } else if (node.moduleReference.type === 'TSExternalModuleReference') {
      includeImport(flow, cell, path, node.moduleReference.expression.value);
    }
  }
}

/** The cell of whatever a name means at some place. */
export function findNameCell(flow: Flow, from: NodePath, name: string): Cell {
  const binding = from.scope.getBinding(name);
  const script = scriptOf(from);
  if (binding && !binding.path.type.match(/^TS(?!ParameterProperty)/)) {
    return flow.cell(binding, 'binding', (cell) => fillBinding(flow, cell, binding));
  }
  return flow.cell(script, `global ${name}`, (cell) => {
    if (name === 'exports') cell.include(flow.exports(script));
    else fillTypeScriptName(flow, cell, from, name);
  });
}
