import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../../syntax/flow/flow.js';
import { argumentsOf, calleeOf, followConstant, isCall } from '../../../syntax/nodes.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';

/** Stands for a part of a text that is known only at run time. */
export const UNKNOWN = '\u{fffc}';

const ABSOLUTE = /^(__dirname|__filename|import\.meta\.(dir|file)name|process\.cwd\(\))$/;

function findPathFunction(flow: Flow, callee: NodePath): string | undefined {
  return flow
    .valuesOf(callee)
    .map((it) => (it.type === 'package' && /^(node:)?(path|url)$/.test(it.name) ? it.member : ''))
    .find(Boolean);
}

/** As much of a file's path as the code shows. One that is sure to be absolute starts with `/`. */
export function sketchFilePath(flow: Flow, expression: NodePath, depth = 24): string {
  const path = followConstant(expression);
  const sketch = (part: NodePath): string => sketchFilePath(flow, part, depth - 1);
  if (depth === 0) return UNKNOWN;
  if (path.isStringLiteral()) return path.node.value;
  if (path.isBinaryExpression({ operator: '+' })) {
    return sketch(path.get('left')) + sketch(path.get('right'));
  }
  if (path.isTemplateLiteral()) {
    const parts = path.get('expressions').map(sketch);
    return path.node.quasis.map(({ value }, index) => value.cooked + (parts[index] ?? '')).join('');
  }
  if (ABSOLUTE.test(sourceOf(path))) return `/${UNKNOWN}`;

  const name = isCall(path) ? findPathFunction(flow, calleeOf(path)) : undefined;
  const parts = name ? argumentsOf(path).map(sketch) : [];
  if (name === 'join') return parts.join('/');
  if (name === 'resolve') return ['', UNKNOWN, ...parts].join('/');
  if (name === 'fileURLToPath' || (name === 'dirname' && parts[0]?.startsWith('/'))) {
    return `/${UNKNOWN}`;
  }
  return UNKNOWN;
}
