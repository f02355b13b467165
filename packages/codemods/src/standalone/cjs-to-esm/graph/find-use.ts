import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCalled, isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import type { Use } from './module.js';

/** A use that takes nothing, but for what is given. */
export function createUse(rest: Partial<Use> = {}): Use {
  const names = { reads: new Set<string>(), calls: new Set<string>(), writes: new Set<string>() };
  return { ...names, isWhole: false, isExposed: false, ...rest };
}

function noteMember(member: NodePath, use: Use): void {
  const name = keyOf(member.node);
  if (name === undefined) {
    use.isWhole = true;
    use.isExposed ||= isWriteTarget(member);
  } else if (isWriteTarget(member)) {
    use.isWhole = true;
    use.writes.add(name);
  } else {
    use.reads.add(name);
    if (isCalled(member)) use.calls.add(name);
  }
}

function notePattern(pattern: t.ObjectPattern, use: Use): void {
  for (const name of pattern.properties.map(keyOf)) {
    if (name === undefined) use.isWhole = true;
    else use.reads.add(name);
  }
}

/** Follows a value through the variables that hold it, to all that is done with it. */
export function findUse(value: NodePath, use = createUse(), seen = new Set<t.Node>()): Use {
  const { parent } = value;
  const member = memberOn(value);
  if (seen.has(value.node) || t.isExpressionStatement(parent)) return use;
  seen.add(value.node);

  const isAssigned = t.isAssignmentExpression(parent) && value.key === 'right';
  const holder = t.isVariableDeclarator(parent) ? parent.id : isAssigned ? parent.left : undefined;
  const binding = t.isIdentifier(holder) ? value.scope.getBinding(holder.name) : undefined;
  if (isAssigned && !t.isExpressionStatement(value.parentPath?.parent)) use.isWhole = true;

  if (member) noteMember(member, use);
  else if (t.isObjectPattern(holder)) notePattern(holder, use);
  else if (binding) binding.referencePaths.forEach((path) => findUse(path, use, seen));
  else {
    use.isWhole = true;
    use.isExposed ||= value.listKey === 'arguments';
  }
  return use;
}

/** What an import or export declaration, or an `import()`, takes from a CommonJS module. */
export function findImportUse(site: NodePath): Use {
  const use = createUse();
  const { node } = site;
  if (!t.isImportDeclaration(node) && !t.isExportNamedDeclaration(node)) {
    return createUse({ isWhole: true });
  }
  for (const specifier of node.specifiers) {
    const key = t.isImportSpecifier(specifier) ? specifier.imported : undefined;
    const source = t.isExportSpecifier(specifier) ? specifier.local : key;
    const name = t.isIdentifier(source) ? source.name : source?.value;
    if (name === undefined || name === 'default') use.isWhole = true;
    else use.reads.add(name);
  }
  return use;
}
