import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { stringOf } from '../../../syntax/nodes.js';
import { isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import { findDeferrer } from '../../tree/variables.js';
import { moduleOf, type Module } from '../graph/module.js';
import { findExports, type Exports } from './exports.js';
import { calleeNameOf } from './load-time.js';

/** Keys that mean something else as the name of an export. */
export function isSpecialName(name: string): boolean {
  return /^(default|__esModule|__proto__|then|module\.exports)$/.test(name);
}

function listKeys(module: Module, value: t.Node | undefined, seen: Set<Module>): string[] {
  if (t.isObjectExpression(value)) {
    return value.properties.flatMap((property) => {
      if (t.isSpreadElement(property)) return listKeys(module, property.argument, seen);
      const isAccessor = t.isObjectMethod(property) && property.kind !== 'method';
      return isAccessor ? [] : (keyOf(property) ?? []);
    });
  }
  if (t.isCallExpression(value) && /^(assign|freeze)$/.test(calleeNameOf(value))) {
    return value.arguments.flatMap((argument) => listKeys(module, argument, seen));
  }
  const { scope } = module.script.program;
  const declared = t.isIdentifier(value) ? scope.getOwnBinding(value.name)?.path.node : undefined;
  if (t.isVariableDeclarator(declared) && t.isIdentifier(declared.id)) {
    const isEarlier = (declared.end ?? 0) <= (value?.start ?? 0);
    return isEarlier ? listKeys(module, declared.init ?? undefined, seen) : [];
  }
  const request = module.requests.find((r) => r.site.node === value && r.kind === 'require');
  const source = request && moduleOf(request);
  return source ? listExportNames(source, seen) : [];
}

/** Whether reading a property that was defined this way could set anything off. */
function isLazy(descriptor: t.Node | undefined): boolean {
  const properties = t.isObjectExpression(descriptor) ? descriptor.properties : [];
  let hasCall = false;
  const getter = properties.find((property) => keyOf(property) === 'get');
  if (getter) t.traverseFast(getter, (node) => void (hasCall ||= t.isCallExpression(node)));
  return hasCall || properties.length === 0;
}

function listNamesAt(module: Module, reference: NodePath, seen: Set<Module>): string[] {
  const member = memberOn(reference);
  if (member) return isWriteTarget(member) ? [keyOf(member.node) ?? []].flat() : [];

  const { parent } = reference;
  if (!t.isCallExpression(parent) || findDeferrer(reference)) return [];
  if (calleeNameOf(parent) === 'defineProperty') {
    return isLazy(parent.arguments[2]) ? [] : [stringOf(parent.arguments[1]) ?? []].flat();
  }
  const isCopy = /assign|extend|export/i.test(calleeNameOf(parent));
  return isCopy ? parent.arguments.flatMap((argument) => listKeys(module, argument, seen)) : [];
}

/** The names that a CommonJS file can be seen to export, without running it. */
export function listExportNames(module: Module, seen = new Set<Module>()): string[] {
  if (seen.has(module)) return [];
  seen.add(module);
  const { references, replacement } = findExports(module);
  const names = [
    ...listKeys(module, replacement?.value.node, seen),
    ...references.flatMap((reference) => listNamesAt(module, reference, seen)),
  ];
  return [...new Set(names)].filter((name) => !isSpecialName(name));
}

/** The exported names that nothing in the file itself changes once it has loaded. */
export function listFixedNames(module: Module, exports: Exports): string[] {
  const { references, replacement, isOneObject } = exports;
  const isLiteral =
    replacement?.value.isObjectExpression() && replacement.chain.key === 'expression';
  const escapes = references.some((reference) => !memberOn(reference));
  if (!isOneObject || escapes || (replacement && !isLiteral)) return [];

  const changed = new Set<string | undefined>();
  module.script.program.traverse({
    MemberExpression(path) {
      const { object } = path.node;
      const isOwn = t.isThisExpression(object) || references.some(({ node }) => node === object);
      if (isOwn && isWriteTarget(path) && findDeferrer(path)) {
        changed.add(keyOf(path.node));
      }
    },
  });
  return changed.has(undefined) ? [] : listExportNames(module).filter((name) => !changed.has(name));
}
