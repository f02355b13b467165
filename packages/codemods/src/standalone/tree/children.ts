import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../syntax/spans.js';

/** The nodes directly below one, in the order of the text. */
export function listChildren(path: NodePath): NodePath[] {
  return (t.VISITOR_KEYS[path.type] ?? [])
    .flatMap((key) => path.get(key) as NodePath | NodePath[])
    .filter(({ node }) => node)
    .sort((a, b) => spanOf(a.node).start - spanOf(b.node).start);
}
