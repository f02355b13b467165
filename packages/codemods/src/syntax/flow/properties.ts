import type { NodePath } from '@babel/traverse';
import { childOf, childrenOf, keyOf } from '../nodes.js';
import type { Cell, Value } from './cell.js';
import { ANY, type Flow, includeProperty } from './flow.js';
import { fillExport } from './modules.js';

const DEEPEST_MEMBER = 2;

export function findConstructor(path: NodePath): NodePath | undefined {
  const members = path.isClass() ? childrenOf(path.get('body'), 'body') : [];
  return members.find((member) => member.isClassMethod({ kind: 'constructor' }));
}

function includeMembers(flow: Flow, cell: Cell, members: NodePath[], key: string): void {
  for (const member of members) {
    if (member.isSpreadElement()) {
      includeProperty(flow, cell, flow.expression(member.get('argument')), key);
    } else if (key === ANY || keyOf(member) === key) {
      const value = member.isFunction() ? member : childOf(member, 'value');
      const isGetter = 'kind' in member.node && member.node.kind === 'get';
      if (value) cell.include(isGetter ? flow.result(member) : flow.expression(value));
    }
  }
}

function includeClassMembers(flow: Flow, cell: Cell, path: NodePath, key: string): void {
  includeMembers(flow, cell, childrenOf(path.get('body') as NodePath, 'body'), key);
  const superClass = childOf(path, 'superClass');
  if (superClass) includeProperty(flow, cell, flow.expression(superClass), key);

  const constructor = findConstructor(path);
  for (const param of constructor ? childrenOf(constructor, 'params') : []) {
    const declared = param.isTSParameterProperty() ? childOf(param, 'parameter') : undefined;
    const id = declared?.getBindingIdentifierPaths()[key];
    if (id) cell.include(flow.target(id));
  }
}

/** Gives a cell the property that a value is defined with. Assignments add theirs later. */
export function fillProperty(flow: Flow, cell: Cell, owner: Value, key: string): void {
  if (owner.type === 'package') {
    const members = owner.member === '' ? [] : owner.member.split('.');
    if (key === 'default') cell.add(owner);
    else if (key !== ANY && members.length < DEEPEST_MEMBER) {
      cell.add(flow.packageValue(owner.name, [...members, key].join('.')));
    }
  }
  if (owner.type !== 'node') return;

  const { path } = owner;
  if (key === 'prototype') cell.add(owner);
  else if (path.isProgram()) fillExport(flow, cell, path, key);
  else if (path.isClass()) includeClassMembers(flow, cell, path, key);
  else if (path.isObjectExpression()) includeMembers(flow, cell, path.get('properties'), key);
  else if (path.isArrayExpression() && /^(\*|\d+)$/.test(key)) {
    for (const element of childrenOf(path, 'elements')) {
      if (!element.isSpreadElement()) cell.include(flow.expression(element));
      else includeProperty(flow, cell, flow.expression(element.get('argument')), ANY);
    }
  }
}
