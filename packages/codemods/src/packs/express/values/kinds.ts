import type { NodePath } from '@babel/traverse';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import {
  bindingOf,
  calleeOf,
  childOf,
  followConstant,
  isCall,
  isMember,
  keyOf,
  objectOf,
} from '../../../syntax/nodes.js';

/** Express 4 told a status from a body by `typeof`, so that is what has to be known. */
export type Kind = 'number' | 'other' | 'unknown';

const NEVER_NUMBER =
  /^((String|Template|Boolean|Null)Literal|(Object|Array|New|Function|ArrowFunction)Expression)$/;

function kindOfNode(path: NodePath): Kind {
  if (path.isNumericLiteral()) return 'number';
  return NEVER_NUMBER.test(path.node.type) ? 'other' : 'unknown';
}

function agree(kinds: Kind[]): Kind {
  const known = new Set(kinds.filter((kind) => kind !== 'unknown'));
  return known.size === 1 ? ([...known][0] as Kind) : 'unknown';
}

function kindOfAnnotation(path: NodePath): Kind {
  const annotation = bindingOf(path)?.identifier.typeAnnotation;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation.type : '';
  if (type === 'TSNumberKeyword') return 'number';
  return /^TS(StringKeyword|ObjectKeyword|TypeLiteral|ArrayType)$/.test(type) ? 'other' : 'unknown';
}

/** Whether an expression gives a number, as far as the code shows. */
export function kindOf(flow: Flow, expression: NodePath, depth = 12): Kind {
  const path = followConstant(expression);
  if (depth === 0) return 'unknown';
  const kindsOf = (...keys: string[]): Kind[] =>
    keys.map((key) => kindOf(flow, childOf(path, key) as NodePath, depth - 1));

  if (path.isBinaryExpression({ operator: '+' })) {
    const sides = kindsOf('left', 'right');
    return sides.includes('other') ? 'other' : agree(sides);
  }
  if (path.isBinaryExpression()) return /^[-*/%]/.test(path.node.operator) ? 'number' : 'unknown';
  if (isMember(path) && keyOf(path) === 'length') return 'number';
  if (path.isLogicalExpression()) return agree(kindsOf('left', 'right'));
  if (path.isConditionalExpression()) return agree(kindsOf('consequent', 'alternate'));
  if (isCall(path) && /^(Number|parseInt)$/.test(nameOf(calleeOf(path)))) return 'number';

  const kinds = flow.valuesOf(path).map((value): Kind => {
    if (value.type === 'node') return kindOfNode(value.path);
    return value.type === 'package' && value.name.startsWith('http-status') ? 'number' : 'unknown';
  });
  return agree([kindOfNode(path), kindOfAnnotation(path), ...kinds]);
}

function nameOf(path: NodePath): string {
  return (path.isIdentifier() ? path.node.name : isMember(path) ? keyOf(path) : '') ?? '';
}

/** Whether an expression is called something like `status`, `err.statusCode`, `Status.OK` or `code`. */
export function isNamedLikeStatus(path: NodePath): boolean {
  const isConstant = isMember(path) && /^[A-Z]/.test(nameOf(path));
  if (isConstant && /status/i.test(nameOf(objectOf(path)))) return true;
  return /(status|^code|(status|http|err(or)?)_?code)$/i.test(nameOf(path));
}

/** The expressions whose value one may take: both sides of `user || 404`, or all that a variable is given. */
export function listOutcomes(flow: Flow, expression: NodePath, depth = 6): NodePath[] {
  const path = followConstant(expression);
  const binding = bindingOf(path);
  const isVariable = binding?.path.isVariableDeclarator() && binding.path.get('id').isIdentifier();
  const writes = binding && isVariable ? [binding.path, ...binding.constantViolations] : [];
  const parts = [
    ...(path.isLogicalExpression() ? [path.get('left'), path.get('right')] : []),
    ...(path.isConditionalExpression() ? [path.get('consequent'), path.get('alternate')] : []),
    ...writes.flatMap((write) => childOf(write, 'init') ?? childOf(write, 'right') ?? []),
  ];
  if (depth > 0 && parts.length > 0)
    return parts.flatMap((it) => listOutcomes(flow, it, depth - 1));

  // A parameter may also be given values that cannot be traced, so it stays in the list.
  const origins = findOrigins(flow, path);
  if (binding?.kind === 'param') return [path, ...origins];
  return origins.length > 0 && !isCall(path) ? origins : [path];
}
