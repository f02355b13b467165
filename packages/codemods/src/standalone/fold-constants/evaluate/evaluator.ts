import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../../syntax/nodes.js';
import { isCalled, isMemberNode, isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import { isVariable } from '../../tree/variables.js';
import { align, compute, type Constant } from './constant.js';
import { isInitialized } from './initialization.js';
import { BINARY, COMPARISONS, FUNCTIONS, STRING_METHODS, UNARY } from './operations.js';
import { findBinding, type PathsOf } from './paths.js';

type Result = Constant | undefined;

/** What is known about the expressions of one file. */
export interface Evaluator {
  defines: Map<string, Constant>;
  /** Names whose scopes cannot be trusted, so that they are never followed or removed. */
  unsure: Set<string>;
  pathsOf: PathsOf;
  /** Markup may assign a component's top-level variables. */
  isComponent: boolean;
  results: Map<t.Node, Result>;
}

const GLOBALS = new Map<string, Constant['value']>(Object.entries({ undefined, NaN, Infinity }));

function child(path: NodePath, key: string): NodePath {
  return path.get(key) as NodePath;
}

/** Whether the left operand of `&&`, `||` or `??` is also the result. */
export function shortCircuits(operator: string, left: unknown): boolean {
  return operator === '??' ? left != null : Boolean(left) === (operator === '||');
}

/** The expression, or the function, that a constant variable holds where it is used. */
function findValue(use: NodePath, evaluator: Evaluator): NodePath | undefined {
  const name = use.isIdentifier() ? use.node.name : '';
  const binding = evaluator.unsure.has(name) ? undefined : findBinding(use, name);
  if (!binding?.constant || !isInitialized(binding, use)) return undefined;
  const { path, kind, scope } = binding;
  if (path.isFunctionDeclaration()) return path;
  if (evaluator.isComponent && kind !== 'const' && scope.path.isProgram()) return undefined;
  const isPlain = path.isVariableDeclarator() && t.isIdentifier(path.node.id) && path.node.init;
  return isPlain ? child(path, 'init') : undefined;
}

/** A property of a constant object literal that nothing can reach but plain reads. */
function evaluateProperty(path: NodePath, evaluator: Evaluator): Result {
  const object = child(path, 'object');
  const found = findValue(object, evaluator);
  const literal = found && unwrap(found);
  if (!literal?.isObjectExpression() || !object.isIdentifier() || evaluator.isComponent) {
    return undefined;
  }

  const isRead = (use: NodePath): boolean => {
    const member = memberOn(use);
    return !!member && !isWriteTarget(member) && !isCalled(member);
  };
  const properties = literal.get('properties');
  const isPlain = properties.every(
    ({ node }) => t.isObjectProperty(node) && /^(?!__proto__)./.test(keyOf(node) ?? ''),
  );
  if (!isPlain || !object.scope.getBinding(object.node.name)?.referencePaths.every(isRead)) {
    return undefined;
  }
  const property = properties.findLast(({ node }) => keyOf(node) === keyOf(path.node));
  return property && evaluate(child(property, 'value'), evaluator);
}

function evaluateMember(path: NodePath, evaluator: Evaluator): Result {
  const object = evaluate(child(path, 'object'), evaluator);
  if (!object) return evaluateProperty(path, evaluator);
  const isLength = typeof object.value === 'string' && keyOf(path.node) === 'length';
  return isLength ? compute([object], (text: string) => text.length) : undefined;
}

/** The result of a function that takes nothing, and only returns a constant. */
function evaluateGetter(fn: NodePath | undefined, evaluator: Evaluator): Result {
  if (!fn?.isFunction() || fn.node.async || fn.node.generator || fn.node.params.length > 0) {
    return undefined;
  }
  const body = child(fn, 'body');
  if (!body.isBlockStatement()) return evaluate(body, evaluator);
  const [only, second] = body.get('body');
  const isReturn = !second && only?.isReturnStatement() && only.node.argument;
  return isReturn ? evaluate(child(only, 'argument'), evaluator) : undefined;
}

function evaluateCall(path: NodePath, evaluator: Evaluator): Result {
  const all = (paths: NodePath[]): Result[] =>
    paths.map((entry) => (entry.node ? evaluate(entry, evaluator) : undefined));
  const callee = child(path, 'callee');
  const given = all(path.get('arguments') as NodePath[]);
  const builtin = FUNCTIONS.get(evaluator.pathsOf(callee)[0] ?? '');
  if (builtin) return compute(given, builtin);
  if (!isMemberNode(callee.node)) {
    return given.length === 0 ? evaluateGetter(findValue(callee, evaluator), evaluator) : undefined;
  }

  const [object, method = ''] = [child(callee, 'object'), keyOf(callee.node)];
  if (object.isArrayExpression() && method === 'includes' && given.length === 1) {
    const elements = all(object.get('elements') as NodePath[]);
    const [wanted] = align(given[0], elements[0]);
    return compute([wanted, ...elements], (value, ...values) => values.includes(value));
  }
  const [text] = align(evaluate(object, evaluator), { value: '', isDefined: false });
  if (typeof text?.value !== 'string' || !STRING_METHODS.test(method)) return undefined;
  return compute([text, ...given], (self, ...values) =>
    Reflect.apply(Reflect.get(String.prototype, method), self, values),
  );
}

function evaluateOperator(path: NodePath, evaluator: Evaluator): Result {
  const { node } = path;
  const at = (key: string): Result => evaluate(child(path, key), evaluator);
  const pick = (test: Result, chosen: Result): Result =>
    test && chosen && { ...chosen, isDefined: test.isDefined || chosen.isDefined };

  if (t.isUnaryExpression(node)) {
    const operation = UNARY[node.operator];
    return operation && compute([at('argument')], operation);
  }
  if (t.isBinaryExpression(node)) {
    const [comparison, operation] = [COMPARISONS[node.operator], BINARY[node.operator]];
    if (comparison) return compute(align(at('left'), at('right')), comparison);
    return operation && compute([at('left'), at('right')], operation);
  }
  if (t.isLogicalExpression(node)) {
    const left = at('left');
    return left && (shortCircuits(node.operator, left.value) ? left : pick(left, at('right')));
  }
  if (t.isConditionalExpression(node)) {
    const test = at('test');
    return test && pick(test, at(test.value ? 'consequent' : 'alternate'));
  }
  if (!t.isTemplateLiteral(node) || path.key === 'quasi') return undefined;
  const parts = (path.get('expressions') as NodePath[]).map((part) => evaluate(part, evaluator));
  return compute(parts, (...values) =>
    String.raw({ raw: node.quasis.map(({ value }) => value.cooked ?? '') }, ...values),
  );
}

/**
 * Whether a name or a member is read for its value, and not written, exported or used as a type.
 */
function isRead(path: NodePath): boolean {
  const { parent, key } = path;
  const isType = t.isTypeScript(parent) || t.isFlow(parent);
  const isOperand =
    key === 'initializer' ||
    (key === 'expression' && parent.type !== 'TSExpressionWithTypeArguments');
  if ((isType && !isOperand) || t.isExportSpecifier(parent) || isWriteTarget(path)) return false;
  return !path.isIdentifier() || isVariable(path);
}

function evaluateOnce(path: NodePath, evaluator: Evaluator): Result {
  const { node } = path;
  if (t.isNullLiteral(node)) return { value: null, isDefined: false };
  if (t.isBigIntLiteral(node)) return { value: BigInt(node.value), isDefined: false };
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) {
    return { value: node.value, isDefined: false };
  }
  if (unwrap(path) !== path) return evaluate(unwrap(path), evaluator);
  if (t.isCallExpression(node) || t.isOptionalCallExpression(node)) {
    return evaluateCall(path, evaluator);
  }
  if (!t.isIdentifier(node) && !isMemberNode(node)) return evaluateOperator(path, evaluator);
  if (!isRead(path)) return undefined;

  const paths = evaluator.pathsOf(path);
  const defined = paths.map((name) => evaluator.defines.get(name)).find(Boolean);
  if (defined) return defined;
  if (GLOBALS.has(paths[0] ?? '')) return { value: GLOBALS.get(paths[0] ?? ''), isDefined: false };
  if (isMemberNode(node)) return evaluateMember(path, evaluator);
  const value = findValue(path, evaluator);
  return value && evaluate(value, evaluator);
}

/** The value of an expression, if it is known and working it out does nothing else. */
export function evaluate(path: NodePath, evaluator: Evaluator): Result {
  const { results } = evaluator;
  if (!path.isExpression()) return undefined;
  if (!results.has(path.node)) {
    // A value that depends on itself is not known.
    results.set(path.node, undefined);
    results.set(path.node, evaluateOnce(path, evaluator));
  }
  return results.get(path.node);
}
