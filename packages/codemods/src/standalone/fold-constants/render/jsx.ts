import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { reduce } from '../evaluate/decide.js';
import { evaluate } from '../evaluate/evaluator.js';
import { reindent, renderChildren, type Renderer } from './renderer.js';

function isLayout(node: t.Node | undefined): boolean {
  return !node || (t.isJSXText(node) && /^\s*\n\s*$/.test(node.value));
}

/** Whether a child that renders nothing can go, without joining texts or changing a lone child. */
function isRemovable(path: NodePath): boolean {
  const { parent } = path;
  const children = (parent as t.JSXElement).children;
  const index = path.key as number;
  const tag = t.isJSXElement(parent) ? parent.openingElement.name : undefined;
  const isPlainTag = !tag || (t.isJSXIdentifier(tag) && t.react.isCompatTag(tag.name));
  const others = children.filter((child) => child !== path.node && !isLayout(child));
  const isApart = [children[index - 1], children[index + 1]].every(
    (node) => isLayout(node) || !t.isJSXText(node),
  );
  return isApart && (isPlainTag || others.length > 1);
}

/**
 * A `{…}` among JSX children: it goes if it renders nothing, and loses its braces around an
 * element.
 */
export function renderJsxChild(
  path: NodePath<t.JSXExpressionContainer>,
  renderer: Renderer,
): string {
  const { evaluator, source } = renderer;
  const expression = path.get('expression');
  const constant = evaluate(expression, evaluator);
  const isEmpty =
    constant?.isDefined && (constant.value == null || typeof constant.value === 'boolean');
  if (isEmpty && isRemovable(path)) return renderer.gone;

  const [value, second] = reduce(expression, evaluator) as [NodePath, NodePath?];
  const isElement = t.isJSXElement(value.node) || t.isJSXFragment(value.node);
  const hasComments = value.node.leadingComments?.length || value.node.trailingComments?.length;
  if (second || value === expression || !isElement || hasComments) {
    return renderChildren(path, renderer);
  }
  return reindent(
    renderChildren(value, renderer),
    source,
    spanOf(value.node).start,
    spanOf(path.node).start,
  );
}
