import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { childOf } from '../../../syntax/nodes.js';
import { spanOf, type Span } from '../../../syntax/spans.js';
import { exits, leaksFunction } from '../evaluate/branches.js';
import { redeclare } from './declarations.js';
import { joinPieces, statementPiece, type Piece } from './pieces.js';
import { editChild, splice, type Renderer } from './renderer.js';

const LAST_DOC_COMMENT = /\/\*\*((?!\*\/)[^])*\*\/\n[ \t]*$/;

/** Hoisted declarations and types mean something even where no statement runs. */
function outlivesExit(path: NodePath, { evaluator }: Renderer): boolean {
  const isHoisted =
    path.isDeclaration() && !path.isVariableDeclaration() && !path.isClassDeclaration();
  return isHoisted || leaksFunction(path, evaluator);
}

/** A list of statements with all that lies between them, up to the ends of a span. */
export function renderList(statements: NodePath[], span: Span, renderer: Renderer): Piece[] {
  const { source, evaluator, gone } = renderer;
  const pieces: Piece[] = [];
  let offset = span.start;
  let isReachable = true;
  for (const path of statements) {
    const isDead = !isReachable && !outlivesExit(path, renderer);
    const own = isDead
      ? redeclare([path], renderer).map((text) => statementPiece(text, true))
      : renderer.expand(path);

    // The comments of unreachable code go with it, as does the documentation of what is unused.
    let gap = source.slice(offset, spanOf(path.node).start);
    if (isDead) gap = gap.replace(/\n[^]*\n/, '\n');
    else if (own.length === 0 && path.isDeclaration() && offset > 0) {
      gap = gap.replace(LAST_DOC_COMMENT, '');
    }

    pieces.push({ text: gap }, ...(own.length > 0 ? own : [{ text: gone, isMoved: true }]));
    offset = spanOf(path.node).end;
    const nowExits = exits(path, evaluator) && !exits(path);
    if (nowExits && !path.parentPath?.isProgram()) isReachable = false;
  }
  return [...pieces, { text: source.slice(offset, span.end) }];
}

/** A program or a block. */
export function renderBody(path: NodePath, renderer: Renderer): string {
  const { source } = renderer;
  const { start, end } = path.isProgram() ? { start: 0, end: source.length } : spanOf(path.node);
  const directive = (path.node as t.BlockStatement).directives?.at(-1);
  const headEnd = directive ? spanOf(directive).end : start;
  const head = directive ? [statementPiece(source.slice(start, headEnd), false)] : [];
  const statements = path.get('body') as NodePath[];
  return joinPieces([...head, ...renderList(statements, { start: headEnd, end }, renderer)]);
}

/** A case of a `switch` that stays. */
export function renderCase(path: NodePath<t.SwitchCase>, renderer: Renderer): string {
  const { source } = renderer;
  const { start, end } = spanOf(path.node);
  const [test, statements] = [childOf(path, 'test'), path.get('consequent')];
  const headEnd = statements[0]?.node.start ?? end;
  const head = splice(source, { start, end: headEnd }, test ? editChild(test, renderer) : []);
  const pieces = renderList(statements, { start: headEnd, end }, renderer);

  // The next case, on the same line, is one more neighbour to keep apart.
  const isFollowed = /^[ \t]*[^\s}]/.test(source.slice(end));
  return head + joinPieces(isFollowed ? [...pieces, statementPiece('', false)] : pieces);
}
