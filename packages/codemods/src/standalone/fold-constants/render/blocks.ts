import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isInside } from '../../tree/variables.js';
import { readMention } from '../unused.js';

/** The variables that CommonJS declares around a file. */
const WRAPPER = /^(require|module|exports|__dirname|__filename)$/;

/**
 * Whether the statements of a block can stand in the place of `host` without any name changing
 * its meaning. `isAlone` says that nothing else of the host is left.
 */
export function canUnwrap(
  block: NodePath<t.BlockStatement>,
  host: NodePath,
  isAlone: boolean,
): boolean {
  const scoped = block.node.body.filter(
    (node) => t.isDeclaration(node) && !t.isVariableDeclaration(node, { kind: 'var' }),
  );
  if (scoped.length === 0) return true;
  const isPlain = (node: t.Node): boolean =>
    t.isClassDeclaration(node) || (t.isVariableDeclaration(node) && !node.kind.endsWith('using'));
  if (!scoped.every(isPlain) || host.parentPath?.isSwitchCase() || !isAlone) return false;

  const names = scoped.flatMap((node) => Object.keys(t.getOuterBindingIdentifiers(node)));
  const outer = host.getFunctionParent() ?? host.scope.getProgramParent().path;
  let isTaken = names.some((name) => WRAPPER.test(name));
  outer.traverse({
    enter(path) {
      const { node, key } = path;
      if ((!t.isIdentifier(node) && !t.isJSXIdentifier(node)) || !names.includes(node.name)) return;
      const isKey = (key === 'key' || key === 'property') && !Reflect.get(path.parent, 'computed');
      const home = readMention(path)?.binding.scope.getFunctionParent()?.block;
      const isElsewhere = home && !isInside(host.node, home);
      isTaken ||= !isKey && !isElsewhere && !isInside(node, host.node);
    },
  });
  return !isTaken;
}
