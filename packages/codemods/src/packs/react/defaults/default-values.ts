import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import { bindingOf, childOf, childrenOf, keyOf, unwrap } from '../../../syntax/nodes.js';

/** The property that gives each default, unless some are known only at run time. */
export function listDefaults(
  flow: Flow,
  defaults: NodePath,
  depth = 4,
): Map<string, NodePath> | undefined {
  const [object, ...others] = findOrigins(flow, defaults).filter(
    (it) => !it.isCallExpression() || !sourceOf(it).startsWith('Object.freeze('),
  );
  if (!object?.isObjectExpression() || others.length > 0 || depth === 0) return undefined;
  if (/^(Logical|Conditional)/.test(unwrap(defaults).type)) return undefined;

  const properties = new Map<string, NodePath>();
  for (const property of childrenOf(object, 'properties')) {
    const key = keyOf(property);
    const spread = childOf(property, 'argument');
    const entries = spread
      ? listDefaults(flow, spread, depth - 1)
      : key && [[key, property] as const];
    if (!entries) return undefined;
    for (const [name, source] of entries) properties.set(name, source);
  }
  return properties;
}

export function isPrimitive(expression: NodePath): boolean {
  const path = unwrap(expression);
  if (path.isUnaryExpression()) return isPrimitive(path.get('argument'));
  if (path.isTemplateLiteral()) return path.node.expressions.length === 0;
  return path.isLiteral() && !path.isRegExpLiteral();
}

export function isUndefined(property: NodePath): boolean {
  return childOf(property, 'value')?.isIdentifier({ name: 'undefined' }) ?? false;
}

/** Whether a name means the same constant anywhere in a function as where it stands. */
export function isVisibleIn(name: NodePath, fn: NodePath): boolean {
  const binding = bindingOf(name);
  if (!binding || binding.constantViolations.length > 0 || !name.isIdentifier()) return false;
  return fn.scope.getBinding(name.node.name) === binding;
}

/** The expression of a default that can be copied, as it gives the same value on every render. */
export function findCopyable(property: NodePath, fn: NodePath): NodePath | undefined {
  const value = childOf(property, 'value');
  return value && (isPrimitive(value) || isVisibleIn(value, fn)) ? value : undefined;
}
