import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isWriteTarget } from './members.js';

/** Whether an identifier reads or writes a variable, and is not a key or a label. */
export function isVariable(path: NodePath): boolean {
  return t.isReferenced(path.node, path.parent, path.parentPath?.parent) || isWriteTarget(path);
}

/** Each use of a variable that the file does not declare, by name. */
export function findGlobals(program: NodePath<t.Program>): Map<string, NodePath<t.Identifier>[]> {
  const globals = new Map<string, NodePath<t.Identifier>[]>();
  program.traverse({
    Identifier(path) {
      const { name } = path.node;
      if (path.scope.getBinding(name) || !isVariable(path)) return;
      if (!globals.has(name)) globals.set(name, []);
      globals.get(name)?.push(path);
    },
  });
  return globals;
}

/** The function, or the field of an instance, that puts off the evaluation of some code. */
export function findDeferrer(path: NodePath): NodePath | undefined {
  const inner = path.find(({ parent, key }) => {
    if (t.isFunction(parent)) return key !== 'key';
    return key === 'value' && parent.type.startsWith('Class') && !Reflect.get(parent, 'static');
  });
  return inner?.parentPath ?? undefined;
}

/** Whether a node lies within another. */
export function isInside(node: t.Node, outer: t.Node): boolean {
  return (node.start ?? 0) >= (outer.start ?? 0) && (node.end ?? 0) <= (outer.end ?? 0);
}
