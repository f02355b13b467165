import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf, textOf } from '../../../syntax/spans.js';
import { isInside } from '../../tree/variables.js';
import type { Constant } from '../evaluate/constant.js';
import { reduce } from '../evaluate/decide.js';
import { evaluate, type Evaluator } from '../evaluate/evaluator.js';
import { writeLiteral } from './literals.js';
import {
  becomesReference,
  gainsName,
  guardStart,
  literalNeedsParentheses,
  needsParentheses,
} from './precedence.js';
import { reindent, renderChildren, sourceOfNode, type Renderer } from './renderer.js';

/**
 * The value to write in place of an expression. A named number or text reads better by its name.
 */
function findFolded(path: NodePath, evaluator: Evaluator): Constant | undefined {
  const constant = evaluate(path, evaluator);
  if (!constant?.isDefined) return undefined;
  const isFlag = typeof constant.value === 'boolean' || constant.value == null;
  const isOwnName =
    path.isIdentifier() || (path.isMemberExpression() && !evaluate(path.get('object'), evaluator));
  const isDirect = evaluator.pathsOf(path).some((name) => evaluator.defines.has(name));
  // A cast may be what lets the code around it compile.
  const isCast = t.isTSAsExpression(path.node) || t.isTSTypeAssertion(path.node);
  return !isCast && (isFlag || isDirect || !isOwnName) ? constant : undefined;
}

/** The comments that stand by an operand, inside the expression that it is left of. */
function listComments(operand: NodePath, place: NodePath, { script }: Renderer): t.Comment[][] {
  const isOwn = (comment: t.Comment): boolean => isInside(comment as never, place.node);
  const { leadingComments, trailingComments } = operand.node;
  const after = (trailingComments ?? []).filter(
    (comment) => !/[:?&|]/.test(script.text.slice(spanOf(operand.node).end, spanOf(comment).start)),
  );
  return [(leadingComments ?? []).filter(isOwn), after.filter(isOwn)];
}

function renderOperand(
  operand: NodePath,
  place: NodePath,
  effects: string[],
  renderer: Renderer,
): string {
  const { source, evaluator, style } = renderer;
  const folded = findFolded(operand, evaluator);
  const own = folded
    ? writeLiteral(folded.value, place, style.quote)
    : renderChildren(operand, renderer);
  const value = reindent(own, source, spanOf(operand.node).start, spanOf(place.node).start);

  const isDetached =
    !folded && (becomesReference(operand, place) || gainsName(operand.node, place, source));
  const parts = [...(effects.length === 0 && isDetached ? ['0'] : effects), value];
  const comments = operand === place ? [] : listComments(operand, place, renderer);
  const [before = '', after = ''] = comments.map((list) =>
    list
      .map((comment) => textOf(source, comment) + (comment.type === 'CommentLine' ? '\n' : ' '))
      .join(''),
  );
  const text = before + parts.join(', ') + (after && ` ${after.replace(/ $/, '')}`);

  // A line end before the value could end a `return`.
  const isLoose = parts.length > 1 || before.includes('\n');
  if (isLoose) return place.node.extra?.parenthesized ? text : `(${text})`;
  const isWrapped = folded
    ? literalNeedsParentheses(value, place)
    : needsParentheses(operand.node, place, value);
  return isWrapped ? `(${text})` : text;
}

/** Keeps an arrow's body or a default export from being read as a block or a declaration. */
function guardPlace(text: string, { node, key, parent }: NodePath): string {
  if (node.extra?.parenthesized) return text;
  if (key === 'body') return guardStart(text, /^\{/);
  if (t.isExportDefaultDeclaration(parent)) {
    return guardStart(text, /^(async\s+)?(function|class)\b/);
  }
  return text;
}

/** An expression, folded as far as the defines allow. */
export function renderExpression(path: NodePath, renderer: Renderer): string {
  const operands = findFolded(path, renderer.evaluator) ? [path] : reduce(path, renderer.evaluator);
  const value = operands.pop() as NodePath;
  const isSame = value === path && !findFolded(path, renderer.evaluator);
  const effects = operands.map((effect) => renderer.render(effect));
  const text = isSame
    ? renderChildren(path, renderer)
    : renderOperand(value, path, effects, renderer);
  if (text === sourceOfNode(renderer, path.node)) return text;

  const isShorthand = path.key === 'value' && t.isObjectProperty(path.parent, { shorthand: true });
  return isShorthand ? `${sourceOfNode(renderer, path.node)}: ${text}` : guardPlace(text, path);
}
