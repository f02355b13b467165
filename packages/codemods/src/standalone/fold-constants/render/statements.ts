import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { indentAt, spanOf } from '../../../syntax/spans.js';
import {
  chooseBranch,
  exits,
  isBreakOf,
  leaksFunction,
  type Branch,
} from '../evaluate/branches.js';
import { decide } from '../evaluate/decide.js';
import { canUnwrap } from './blocks.js';
import { redeclare, renderDeclaration } from './declarations.js';
import { joinPieces, statementPiece, type Piece } from './pieces.js';
import { guardStart } from './precedence.js';
import {
  editChild,
  reindent,
  renderChildren,
  sourceOfNode,
  splice,
  type Renderer,
} from './renderer.js';

function lineBreakAt(path: NodePath, { source }: Renderer): Piece {
  return { text: `\n${indentAt(source, spanOf(path.node).start)}` };
}

function separate(groups: Piece[][], separator: Piece): Piece[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index > 0 ? [separator, ...group] : group));
}

function moveTo(host: NodePath, from: NodePath, pieces: Piece[], { source }: Renderer): Piece[] {
  const [old, fresh] = [spanOf(from.node).start, spanOf(host.node).start];
  return pieces.map((piece) => ({
    ...piece,
    text: reindent(piece.text, source, old, fresh),
    isMoved: true,
  }));
}

/** The inside of a block, comments included, in the place of the statement that held it. */
function unwrap(block: NodePath<t.BlockStatement>, host: NodePath, renderer: Renderer): Piece[] {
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
  const endsInComment = span.end > spanOf(body.at(-1)?.node ?? t.noop()).end;
  const isFollowed = !/^[ \t]*(\n|$)/.test(source.slice(spanOf(host.node).end));
  const moved = moveTo(host, body[0] ?? block, pieces, renderer);
  return endsInComment && isFollowed ? [...moved, lineBreakAt(host, renderer)] : moved;
}

function expandLive(live: NodePath, host: NodePath, branch: Branch, renderer: Renderer): Piece[] {
  const isAlone = branch.effects.length === 0 && branch.live.length === 1;
  if (host.inList && live.isBlockStatement() && canUnwrap(live, host, isAlone))
    return unwrap(live, host, renderer);
  if (isAlone && chooseBranch(live, renderer.evaluator)) return expand(live, renderer, host);
  const comments = (live.node.leadingComments ?? []).flatMap((comment) => [
    { text: sourceOfNode(renderer, comment as never) },
    lineBreakAt(host, renderer),
  ]);
  const pieces = expand(live, renderer);
  return pieces.length > 0 ? [...comments, ...moveTo(host, live, pieces, renderer)] : [];
}

function renderEffects(effects: NodePath[], renderer: Renderer): Piece[][] {
  return effects.map((effect) => [
    statementPiece(guardStart(renderer.render(effect)) + renderer.style.semicolon, true),
  ]);
}

function isLeftBehind(path: NodePath, { evaluator }: Renderer): boolean {
  const target = path.isBreakStatement() && path.findParent(({ node }) => isBreakOf(path, node));
  return !!target && target.isSwitchStatement() && !!chooseBranch(target, evaluator);
}

/** The statements that one statement comes to: none, itself, or the branch that is taken. */
function expand(path: NodePath, renderer: Renderer, host = path): Piece[] {
  const { evaluator } = renderer;
  const lineBreak = lineBreakAt(host, renderer);
  const branch = chooseBranch(path, evaluator);
  if (branch) {
    const hoisted = redeclare(branch.dead, renderer).map((text) => [statementPiece(text, true)]);
    const live = branch.live.map((entry) => expandLive(entry, host, branch, renderer));
    return separate([...hoisted, ...renderEffects(branch.effects, renderer), ...live], lineBreak);
  }
  const decision = path.isExpressionStatement() && decide(path.get('expression'), evaluator);
  if (decision) return separate(renderEffects(decision.effects, renderer), lineBreak);
  if (isLeftBehind(path, renderer)) return [];

  const text = renderOwn(path, renderer);
  return text === undefined
    ? []
    : [statementPiece(text, text !== sourceOfNode(renderer, path.node), path.node)];
}

/** Hoisted declarations and types mean something even where no statement runs. */
function outlivesExit(path: NodePath, { evaluator }: Renderer): boolean {
  const isHoisted =
    path.isDeclaration() && !path.isVariableDeclaration() && !path.isClassDeclaration();
  return isHoisted || leaksFunction(path, evaluator);
}

/** A list of statements with all that lies between them, up to the ends of a span. */
function renderList(
  statements: NodePath[],
  span: { start: number; end: number },
  renderer: Renderer,
): Piece[] {
  const { source, evaluator, gone } = renderer;
  const pieces: Piece[] = [];
  let [offset, isReachable] = [span.start, true];
  for (const path of statements) {
    const { start, end } = spanOf(path.node);
    const isDead = !isReachable && !outlivesExit(path, renderer);
    const own = isDead
      ? redeclare([path], renderer).map((text) => statementPiece(text, true))
      : expand(path, renderer);

    // The comments of unreachable code go with it, as does the documentation of what is unused.
    const gap = source.slice(offset, start);
    const isUndocumented = own.length === 0 && path.isDeclaration() && offset > 0;
    const kept = isDead
      ? gap.replace(/\n[^]*\n/, '\n')
      : isUndocumented
        ? gap.replace(/\/\*\*((?!\*\/)[^])*\*\/\n[ \t]*$/, '')
        : gap;
    pieces.push({ text: kept }, ...(own.length > 0 ? own : [{ text: gone, isMoved: true }]));
    offset = end;
    if (!path.parentPath?.isProgram() && exits(path, evaluator) && !exits(path))
      isReachable = false;
  }
  return [...pieces, { text: source.slice(offset, span.end) }];
}

/** A program, a block or a case. */
export function renderBody(path: NodePath, renderer: Renderer): string {
  const span = path.isProgram() ? { start: 0, end: renderer.source.length } : spanOf(path.node);
  const statements = path.get(path.isSwitchCase() ? 'consequent' : 'body') as NodePath[];
  const directive = (Reflect.get(path.node, 'directives') as t.Node[] | undefined)?.at(-1);
  const test = path.isSwitchCase() && path.node.test ? (path.get('test') as NodePath) : undefined;

  const headEnd = directive
    ? spanOf(directive).end
    : test
      ? spanOf(statements[0]?.node ?? path.node)[statements[0] ? 'start' : 'end']
      : span.start;
  const head = splice(
    renderer.source,
    { ...span, end: headEnd },
    test ? editChild(test, renderer) : [],
  );
  const first = directive ? statementPiece(head, false) : { text: head };
  const pieces = [first, ...renderList(statements, { ...span, start: headEnd }, renderer)];
  const isFollowed = path.isSwitchCase() && /^[ \t]*[^\s}]/.test(renderer.source.slice(span.end));
  return joinPieces(isFollowed ? [...pieces, statementPiece('', false)] : pieces);
}

/** A statement in a place that holds exactly one, or nothing if none is left. */
function renderSingle(path: NodePath, renderer: Renderer): string | undefined {
  const pieces = expand(path, renderer);
  if (pieces.length <= 1) return pieces[0]?.text;
  const { text: lineBreak } = lineBreakAt(path, renderer);
  const inner = `${lineBreak}${joinPieces(pieces)}`.replaceAll('\n', `\n${renderer.style.indent}`);
  return `{${inner}${lineBreak}}`;
}

function renderIf(path: NodePath<t.IfStatement>, renderer: Renderer): string {
  const [test, consequent] = [path.get('test'), path.get('consequent')];
  const yes = renderSingle(consequent, renderer) ?? '{}';
  const no = path.node.alternate
    ? renderSingle(path.get('alternate') as NodePath, renderer)
    : undefined;

  // Without braces, the `else` could come to belong to an inner `if`, or follow an unfinished statement.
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
  if (no === undefined)
    return splice(renderer.source, { start, end: spanOf(consequent.node).end }, edits);
  return splice(renderer.source, { start, end }, [
    ...edits,
    ...editChild(path.get('alternate') as NodePath, renderer, no),
  ]);
}

function renderOwn(path: NodePath, renderer: Renderer): string | undefined {
  if (path.isBlockStatement()) return renderBody(path, renderer);
  if (path.isIfStatement()) return renderIf(path, renderer);
  if (path.isDeclaration()) return renderDeclaration(path, renderer);
  if (!path.isExpressionStatement()) return renderChildren(path, renderer);

  const expression = path.get('expression');
  const text = renderer.render(expression);
  const isEnclosed = expression.node.extra?.parenthesized;
  return splice(
    renderer.source,
    spanOf(path.node),
    editChild(expression, renderer, isEnclosed ? text : guardStart(text)),
  );
}

/** A statement that is the body of a loop, a label, a function or the like. */
export function renderStatement(path: NodePath, renderer: Renderer): string {
  const text = renderSingle(path, renderer) ?? '{}';
  const isChanged = text !== sourceOfNode(renderer, path.node);
  const isExposed = isChanged && t.isDoWhileStatement(path.parent) && !/^\{|;$/.test(text);
  return isExposed ? `{ ${text} }` : text;
}
