import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { childOf, childrenOf, isMember, objectOf, rewrap, unwrap } from '../../../syntax/nodes.js';

function isNothing(path: NodePath): boolean {
  return path.isNullLiteral() || path.isIdentifier({ name: 'undefined' });
}

/** Whether a test that comes out as `outcome` shows that the expression `subject` is there. */
function proves(expression: NodePath, outcome: boolean, subject: string): boolean {
  const test = unwrap(expression);
  if (isMember(test) && outcome && proves(objectOf(test), true, subject)) return true;
  if (test.isUnaryExpression({ operator: '!' })) {
    return proves(test.get('argument'), !outcome, subject);
  }
  if (test.isLogicalExpression({ operator: outcome ? '&&' : '||' })) {
    return [test.get('left'), test.get('right')].some((side) => proves(side, outcome, subject));
  }
  if (test.isBinaryExpression() && /^[!=]==?$/.test(test.node.operator)) {
    const isEqual = test.node.operator.startsWith('=') === outcome;
    const [left, right] = [test.get('left'), test.get('right')];
    const typed = left.isUnaryExpression({ operator: 'typeof' }) && left.get('argument');
    const isAbsent = typed ? right.isStringLiteral({ value: 'undefined' }) : isNothing(right);
    return isEqual !== isAbsent && proves(typed || left, true, subject);
  }
  return outcome && test.node.type !== 'OptionalMemberExpression' && sourceOf(test) === subject;
}

function leaves(statement: NodePath): boolean {
  const last = statement.isBlockStatement() ? childrenOf(statement, 'body').at(-1) : statement;
  return Boolean(last?.isCompletionStatement());
}

function isGuardedHere(path: NodePath, subject: string): boolean {
  const { parentPath: parent, key } = path;
  const test = parent && childOf(parent, 'test');
  if (test && (key === 'consequent' || key === 'alternate')) {
    return proves(test, key === 'consequent', subject);
  }
  if (parent?.isLogicalExpression() && key === 'right') {
    return proves(parent.get('left'), parent.node.operator === '&&', subject);
  }
  return (
    path.isStatement() &&
    path.inList &&
    path.getAllPrevSiblings().some((before) => {
      if (!before.isIfStatement()) return false;
      return leaves(before.get('consequent')) && proves(before.get('test'), false, subject);
    })
  );
}

/** Whether an expression is only tested, spread, given a fallback or read with `?.`. */
function toleratesNothing(expression: NodePath): boolean {
  const path = rewrap(expression);
  const { parent, key } = path;
  if (parent.type === 'OptionalMemberExpression') return key === 'object' && parent.optional;
  if (parent.type === 'LogicalExpression') {
    return key === 'left' || toleratesNothing(path.parentPath as NodePath);
  }
  if (parent.type === 'BinaryExpression') return parent.operator !== 'in';
  if (parent.type === 'SpreadElement') return path.parentPath?.parent.type === 'ObjectExpression';
  return key === 'test' || parent.type === 'UnaryExpression';
}

/** Whether the code around an expression copes with its being `undefined`. */
export function isGuarded(path: NodePath): boolean {
  const subject = sourceOf(path);
  return toleratesNothing(path) || path.find((it) => isGuardedHere(it, subject)) !== null;
}
