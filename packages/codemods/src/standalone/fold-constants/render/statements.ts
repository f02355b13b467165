import type { NodePath } from '@babel/traverse';
import { spanOf } from '../../../syntax/spans.js';
import { chooseBranch, isBreakOf, type Branch } from '../evaluate/branches.js';
import { decide } from '../evaluate/decide.js';
import { canUnwrap, moveTo, unwrapBlock } from './blocks.js';
import { redeclare, renderDeclaration } from './declarations.js';
import { renderBody } from './lists.js';
import { lineBreakAt, separate, statementPiece, type Piece } from './pieces.js';
import { guardStart } from './precedence.js';
import { editChild, renderChildren, sourceOfNode, splice, type Renderer } from './renderer.js';
import { renderIf } from './single-statements.js';

function expandLive(live: NodePath, host: NodePath, branch: Branch, renderer: Renderer): Piece[] {
  const isAlone = branch.effects.length === 0 && branch.live.length === 1;
  if (host.inList && live.isBlockStatement() && canUnwrap(live, host, isAlone)) {
    return unwrapBlock(live, host, renderer);
  }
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
export function expand(path: NodePath, renderer: Renderer, host = path): Piece[] {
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
