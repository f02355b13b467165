import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../../syntax/flow/flow.js';
import {
  bindingOf,
  calleeOf,
  childOf,
  followConstant,
  isCall,
  isMember,
  keyOf,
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
export function kindOf(flow: Flow, expression: NodePath): Kind {
  const path = followConstant(expression);
  const kindsOf = (...keys: string[]): Kind[] =>
    keys.map((key) => kindOf(flow, childOf(path, key) as NodePath));

  if (path.isBinaryExpression({ operator: '+' })) {
    const sides = [path.get('left'), path.get('right')].map(kindOfNode);
    return sides.includes('other') || path.get('left').isBinaryExpression() ? 'other' : 'unknown';
  }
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

/** Whether an expression is called something like `status`, `err.statusCode` or `code`. */
export function isNamedLikeStatus(path: NodePath): boolean {
  return /(status|^code|(status|http|err(or)?)_?code)$/i.test(nameOf(path));
}
