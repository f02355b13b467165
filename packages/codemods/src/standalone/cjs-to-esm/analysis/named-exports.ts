import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { findThisOwner } from '../../../syntax/flow/expressions.js';
import { spanOf } from '../../../syntax/spans.js';
import { isCalled, isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import type { Module } from '../graph/module.js';
import { isSpecialName } from './export-names.js';
import { isSettledVariable, type Exports, type Replacement } from './exports.js';
import { runsAt } from './load-time.js';

/** `exports.name = value`, or one property of `module.exports = { name: value }`. */
export interface NamedExport {
  name: string;
  /** The assignment or the property. */
  site: NodePath;
  value: NodePath;
  /** The file's own reads of `exports.name`. */
  reads: NodePath[];
}

/** Whether a value is a function that can be seen not to use `this`. */
export function ignoresThis(value: NodePath): boolean {
  const declared = isSettledVariable(value) && value.scope.getBinding(value.node.name)?.path;
  const isPlain = declared && declared.isVariableDeclarator() && t.isIdentifier(declared.node.id);
  const fn = isPlain ? (declared.get('init') as NodePath) : declared || value;
  if (!fn.isFunction()) return false;
  let usesThis = false;
  fn.traverse({ ThisExpression: (path) => void (usesThis ||= findThisOwner(path) === fn) });
  return !usesThis;
}

function readList({ chain, value }: Replacement): NamedExport[] | undefined {
  if (!value.isObjectExpression() || chain.key !== 'expression') return undefined;
  const properties = value.get('properties');
  const named = properties.flatMap((site) => {
    const name = keyOf(site.node);
    if (!site.isObjectProperty() || site.node.computed || name === undefined) return [];
    return isSettledVariable(site.get('value'))
      ? { name, site, value: site.get('value'), reads: [] }
      : [];
  });
  return named.length === properties.length ? named : undefined;
}

function readAssignments(module: Module, references: NodePath[]): NamedExport[] | undefined {
  const members = references.flatMap((reference) => memberOn(reference) ?? []);
  const named = members.flatMap((member) => {
    const [name, site] = [keyOf(member.node), member.parentPath];
    const isStatement = site.key === 'expression' && t.isProgram(site.parentPath?.parent);
    if (!site.isAssignmentExpression({ operator: '=' }) || member.key !== 'left') return [];
    if (!isStatement || name === undefined) return [];

    const value = site.get('right');
    const reads = members.filter(
      (read) =>
        keyOf(read.node) === name &&
        !isWriteTarget(read) &&
        (runsAt(module, read) ?? Infinity) > spanOf(site.node).end &&
        (!isCalled(read) || ignoresThis(value)),
    );
    return { name, site, value, reads };
  });
  const accounted = named.reduce((count, { reads }) => count + 1 + reads.length, 0);
  return accounted === references.length ? named : undefined;
}

/** A file's exports as separate names, when the file itself does not need them in one object. */
export function findNamedExports(module: Module, exports: Exports): NamedExport[] | undefined {
  const { references, replacement, isOneObject } = exports;
  if (!isOneObject || (replacement && references.length > 0)) return undefined;

  const named = replacement ? readList(replacement) : readAssignments(module, references);
  const names = named?.map(({ name }) => name) ?? [];
  const isPlain = (name: string): boolean =>
    t.isValidIdentifier(name, false) && !isSpecialName(name);
  return new Set(names).size === names.length && names.every(isPlain) ? named : undefined;
}
