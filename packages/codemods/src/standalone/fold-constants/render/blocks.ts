import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { isInside } from '../../tree/variables.js';
import { readMention } from '../unused.js';
import { renderList } from './lists.js';
import type { Piece } from './pieces.js';
import { reindent, type Renderer } from './renderer.js';

/** The variables that CommonJS declares around a file, and those that spell a value. */
const RESERVED = /^(require|module|exports|__dirname|__filename|undefined|NaN|Infinity)$/;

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
  let isTaken = names.some((name) => RESERVED.test(name));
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

/** Statements with the indentation of the one whose place they take. */
export function moveTo(
  host: NodePath,
  from: NodePath,
  pieces: Piece[],
  { source }: Renderer,
): Piece[] {
  const [old, fresh] = [spanOf(from.node).start, spanOf(host.node).start];
  return pieces.map((piece) => ({
    ...piece,
    text: reindent(piece.text, source, old, fresh),
    isMoved: true,
  }));
}

/** The inside of a block, comments included, in the place of the statement that held it. */
export function unwrapBlock(
  block: NodePath<t.BlockStatement>,
  host: NodePath,
  renderer: Renderer,
): Piece[] {
  const { source } = renderer;
  const { start, end } = spanOf(block.node);
  const inside = source.slice(start + 1, end - 1);
  const span = {
    start: end - 1 - inside.trimStart().length,
    end: start + 1 + inside.trimEnd().length,
  };
  if (inside.trim() === '') return [];

  const body = block.get('body');
  const pieces = renderList(body, span, renderer);
  const endsInComment = renderer.script.file.comments?.some(
    (comment) =>
      comment.type === 'CommentLine' &&
      spanOf(comment).start < span.end &&
      spanOf(comment).end >= span.end,
  );
  const moved = moveTo(host, body[0] ?? block, pieces, renderer);
  return endsInComment ? [...moved, { text: renderer.endOfLine }] : moved;
}
