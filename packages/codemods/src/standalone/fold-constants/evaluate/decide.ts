import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isTested } from '../../tree/members.js';
import { evaluate, shortCircuits, type Evaluator } from './evaluator.js';
import { isPure } from './purity.js';

/** The truth of an expression, with the parts of it that still have to run. */
export interface Decision {
  isTrue: boolean;
  isDefined: boolean;
  effects: NodePath[];
}

function follow(first: Decision, second: Decision | undefined): Decision | undefined {
  const isDefined = first.isDefined || !!second?.isDefined;
  return second && { ...second, isDefined, effects: [...first.effects, ...second.effects] };
}

function decideAny(path: NodePath, evaluator: Evaluator): Decision | undefined {
  const { node } = path;
  const at = (key: string): Decision | undefined => decideAny(path.get(key) as NodePath, evaluator);
  const running = (paths: NodePath[]): Decision => {
    const effects = paths.filter((part) => !isPure(part, evaluator));
    return { isTrue: true, isDefined: false, effects };
  };

  const constant = evaluate(path, evaluator);
  if (constant) return { isTrue: !!constant.value, isDefined: constant.isDefined, effects: [] };
  if (t.isUnaryExpression(node, { operator: '!' })) {
    const inner = at('argument');
    return inner && { ...inner, isTrue: !inner.isTrue };
  }
  if (t.isConditionalExpression(node)) {
    const test = at('test');
    return test && follow(test, at(test.isTrue ? 'consequent' : 'alternate'));
  }
  if (t.isSequenceExpression(node)) {
    const parts = path.get('expressions') as NodePath[];
    return follow(running(parts.slice(0, -1)), at(`expressions.${parts.length - 1}`));
  }
  if (!t.isLogicalExpression(node) || node.operator === '??') return undefined;

  const left = at('left');
  if (left) return shortCircuits(node.operator, left.isTrue) ? left : follow(left, at('right'));
  // `a && false` is false whatever `a` is.
  const right = at('right');
  const settles = right?.effects.length === 0 && shortCircuits(node.operator, right.isTrue);
  return settles ? follow(running([path.get('left') as NodePath]), right) : undefined;
}

/** The truth of an expression, where a `--define` settles it. */
export function decide(path: NodePath, evaluator: Evaluator): Decision | undefined {
  const decision = decideAny(path, evaluator);
  return decision?.isDefined ? decision : undefined;
}

function reduceLogical(
  path: NodePath<t.LogicalExpression>,
  evaluator: Evaluator,
): NodePath[] | undefined {
  const { operator } = path.node;
  const [left, right] = [path.get('left'), path.get('right')];
  if (operator === '??') {
    const constant = evaluate(left, evaluator);
    return constant?.isDefined
      ? [shortCircuits(operator, constant.value) ? left : right]
      : undefined;
  }
  const first = decide(left, evaluator);
  if (first) return shortCircuits(operator, first.isTrue) ? [left] : [...first.effects, right];

  // `a && true` is `a` where only its truth matters, and in `a && true && b`.
  const second = decide(right, evaluator);
  const isChained = path.key === 'left' && t.isLogicalExpression(path.parent, { operator });
  const isNeutral = second?.effects.length === 0 && !shortCircuits(operator, second.isTrue);
  return isNeutral && (isChained || isTested(path)) ? [left] : undefined;
}

/**
 * The operands that are left of an expression: those that only run, then the one that is its
 * value.
 */
export function reduce(path: NodePath, evaluator: Evaluator): NodePath[] {
  const test = path.isConditionalExpression() ? decide(path.get('test'), evaluator) : undefined;
  const chosen = test && (path.get(test.isTrue ? 'consequent' : 'alternate') as NodePath);
  const operands = path.isLogicalExpression()
    ? reduceLogical(path, evaluator)
    : chosen && [...test.effects, chosen];
  return operands
    ? [...operands.slice(0, -1), ...reduce(operands.at(-1) as NodePath, evaluator)]
    : [path];
}
