import type { NodePath } from '@babel/traverse';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { outerSpanOf, sourceOf } from '../../../syntax/editing/outer-span.js';
import { findCalls, findNodes } from '../../../syntax/find-nodes.js';
import {
  argumentsOf,
  bindingOf,
  childOf,
  childrenOf,
  findMemberOn,
  followConstant,
  keyOf,
  objectOf,
  parametersOf,
} from '../../../syntax/nodes.js';
import { spanOf } from '../../../syntax/spans.js';
import type { ReactProject } from '../react-project.js';
import { type Assignment, findComponent } from './assignments.js';
import { readStyled } from './components.js';
import { isPrimitive } from './default-values.js';
import { APPLY_DEFAULTS } from './support.js';

/** `Button.defaultProps = value` becomes `applyDefaults(Button, value)`. */
export function applyOwnDefaults(
  { editor, support }: ReactProject,
  { member, value }: Assignment,
): void {
  const opening = `${support.use(member, APPLY_DEFAULTS)}(${sourceOf(objectOf(member))}, `;
  const span = { start: spanOf(value.parent).start, end: outerSpanOf(value).start };
  editor.replace(member, opening, span);
  editor.wrap(value, '', ')');
}

/** Whether a style, or a value in a style's template, may read a prop. */
function mayRead(style: NodePath, key: string): boolean {
  const path = followConstant(style);
  if (isPrimitive(path) || path.isObjectExpression()) return false;
  if (!path.isFunction()) return true;
  const [props] = parametersOf(path);
  if (!props) return false;
  const reads = props.isObjectPattern()
    ? props.get('properties').map(keyOf)
    : (bindingOf(props)?.referencePaths.map((use) => keyOf(findMemberOn(use) ?? use)) ?? [key]);
  return reads.some((read) => read === undefined || read === key);
}

/** Emotion took a wrapped function's `defaultProps` for its own styles, and they are gone now. */
function repeatDefaults(
  react: ReactProject,
  styled: NodePath,
  defaults: Map<string, NodePath>,
): void {
  const quasi = childOf(styled, 'quasi');
  const styles = quasi ? childrenOf(quasi, 'expressions') : argumentsOf(styled);
  const items: string[] = [];
  for (const [key, property] of defaults) {
    if (!styles.some((style) => mayRead(style, key))) continue;
    const value = followConstant(childOf(property, 'value') ?? property);
    const text = value.isStringLiteral() ? quoteFor(styled, value.node.value) : sourceOf(value);
    if (isPrimitive(value))
      items.push(`${sourceOf(childOf(property, 'key') ?? property)}: ${text}`);
    else {
      const message = `These styles no longer get the wrapped component's default for \`${key}\`.`;
      react.editor.warn(styled, message, 'If they read it, give it a default there too.');
    }
  }
  if (items.length === 0) return;
  const name = react.support.use(styled, APPLY_DEFAULTS);
  react.editor.wrap(styled, `${name}(`, `, { ${items.join(', ')} })`);
}

/**
 * Looks after the styled components that took their defaults from the component that they wrap.
 * `moved` has the defaults that became parameters.
 */
export function applyInheritedDefaults(
  react: ReactProject,
  assignments: Assignment[],
  moved: Map<NodePath, Map<string, NodePath>>,
): void {
  const { flow, editor, support } = react;
  const hasOwn = (component: NodePath): boolean =>
    assignments.some((it) => it.component === component) ||
    (component.isClass() &&
      component
        .get('body')
        .get('body')
        .some((it) => keyOf(it) === 'defaultProps'));

  const findSource = (path: NodePath, depth = 8): NodePath | undefined => {
    const { library, target } = readStyled(flow, path) ?? {};
    const wrapped = target && depth > 0 ? findComponent(flow, target) : undefined;
    if (!wrapped || (library !== 'emotion' && !readStyled(flow, wrapped))) return undefined;
    return hasOwn(wrapped) ? wrapped : findSource(wrapped, depth - 1);
  };

  for (const script of flow.scripts.find(/\bstyled\b/)) {
    for (const styled of [...findCalls(script), ...findNodes(script, 'TaggedTemplateExpression')]) {
      const source = hasOwn(styled) ? undefined : findSource(styled);
      const defaults = source && moved.get(source);
      const isApplied = styled.key === 0 && /^applyDefaults\d*\(/.test(sourceOf(styled.parentPath));
      if (!source || isApplied) continue;
      if (defaults) repeatDefaults(react, styled, defaults);
      else editor.wrap(styled, `${support.use(styled, APPLY_DEFAULTS)}(`, ')');
    }
  }
}
