import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { keyOf, memberOn } from '../../tree/members.js';
import type { IsStable } from '../analysis/effects.js';
import { runsAt } from '../analysis/load-time.js';
import type { Request } from '../graph/module.js';

/** The declarator that takes a request's value, or one member of it, and could be an import. */
export function findDeclarator({
  site,
  from,
}: Request): NodePath<t.VariableDeclarator> | undefined {
  const declarator = (memberOn(site) ?? site).parentPath;
  if (!declarator?.isVariableDeclarator()) return undefined;
  const { start } = spanOf(declarator.node);
  const isImportable = (name: string): boolean => {
    const binding = declarator.scope.getBinding(name);
    const isLater = (use: NodePath): boolean => (runsAt(from, use) ?? Infinity) > start;
    return !!binding?.constant && binding.referencePaths.every(isLater);
  };
  return Object.keys(declarator.getBindingIdentifiers()).every(isImportable)
    ? declarator
    : undefined;
}

function listKeys(id: t.Node, member: NodePath | undefined): (string | undefined)[] {
  if (member) return [t.isIdentifier(id) ? keyOf(member.node) : undefined];
  if (!t.isObjectPattern(id)) return [undefined];
  return id.properties.map((property) =>
    t.isObjectProperty(property, { computed: false }) && t.isIdentifier(property.value)
      ? keyOf(property)
      : undefined,
  );
}

/**
 * The names to import for `const { a } = require()` or `const a = require().a`, if that is safe.
 */
export function listImportedNames(request: Request, isStable: IsStable): string[] | undefined {
  const declarator = findDeclarator(request);
  const keys = declarator && listKeys(declarator.node.id, memberOn(request.site));
  const isImportable = (key: string | undefined): key is string =>
    key !== undefined && t.isValidIdentifier(key, false) && isStable(request, key);
  return keys?.every(isImportable) ? keys : undefined;
}
