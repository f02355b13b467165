import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { joinPieces, lineBreakAt } from './pieces.js';
import { editChild, sourceOfNode, splice, type Renderer } from './renderer.js';

/** A statement in a place that holds exactly one, or nothing if none is left. */
function renderSingle(path: NodePath, renderer: Renderer): string | undefined {
  const pieces = renderer.expand(path);
  if (pieces.length <= 1) return pieces[0]?.text;
  const { text: lineBreak } = lineBreakAt(path, renderer);
  const inner = `${lineBreak}${joinPieces(pieces)}`.replaceAll('\n', `\n${renderer.style.indent}`);
  return `{${inner}${lineBreak}}`;
}

/** An `if` whose test is not known. */
export function renderIf(path: NodePath<t.IfStatement>, renderer: Renderer): string {
  const [test, consequent] = [path.get('test'), path.get('consequent')];
  const yes = renderSingle(consequent, renderer) ?? '{}';
  const no = path.node.alternate
    ? renderSingle(path.get('alternate') as NodePath, renderer)
    : undefined;

  // Without braces, the `else` could bind to an inner `if`, or follow an unfinished statement.
  const isChanged = yes !== sourceOfNode(renderer, consequent.node);
  const isExposed =
    no !== undefined &&
    isChanged &&
    !yes.startsWith('{') &&
    (/\bif\b/.test(yes) || !yes.endsWith(';'));
  const edits = [
    ...editChild(test, renderer),
    ...editChild(consequent, renderer, isExposed ? `{ ${yes} }` : yes),
  ];
  const { start, end } = spanOf(path.node);
  if (no === undefined) {
    return splice(renderer.source, { start, end: spanOf(consequent.node).end }, edits);
  }
  return splice(renderer.source, { start, end }, [
    ...edits,
    ...editChild(path.get('alternate') as NodePath, renderer, no),
  ]);
}

/** A statement that is the body of a loop, a label, a function or the like. */
export function renderStatement(path: NodePath, renderer: Renderer): string {
  const text = renderSingle(path, renderer) ?? '{}';
  const isChanged = text !== sourceOfNode(renderer, path.node);
  const isExposed = isChanged && t.isDoWhileStatement(path.parent) && !/^\{|;$/.test(text);
  return isExposed ? `{ ${text} }` : text;
}
