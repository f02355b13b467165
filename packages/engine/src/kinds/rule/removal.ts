import type { SgNode } from '@ast-grep/napi';
import { widenToLines } from '../../edits/text/splice.js';
import type { RuleEdit } from './define.js';

// A statement that is the whole body of one of these cannot go without a stand-in.
const needsBody = /^(?:(?:if|for|for_in|while|do|with|labeled)_statement|else_clause)$/;

/** The edit that removes a node with what only it needed: a comma, a semicolon, a line. */
export function removeNode(target: SgNode, source: string): RuleEdit {
  const parent = target.parent();
  const isWholeStatement =
    parent?.kind() === 'expression_statement' && listCode(parent).length === 1;
  const node = parent && isWholeStatement ? parent : target;

  let { start, end } = { start: node.range().start.index, end: node.range().end.index };
  const standIn = findStandIn(node);
  if (standIn) return { startPos: start, endPos: end, insertedText: standIn };

  const [previous, next] = [node.prev(), node.next()];
  if (next?.kind() === ',') {
    end = next.range().end.index;
  } else if (previous?.kind() === ',') {
    const comma = previous.range().start.index;
    if (source.slice(comma + 1, start).trim() === '') start = comma;
  }

  const span = widenToLines(source, { start, end });
  if (span.end === end && span.start === start) {
    const spaceAfter = /^[ \t]*/.exec(source.slice(end, end + 200))?.[0].length ?? 0;
    const spaceBefore = /[ \t]*$/.exec(source.slice(Math.max(0, start - 200), start))?.[0] ?? '';
    if (next?.kind() === ',' || (spaceBefore && spaceAfter)) span.end += spaceAfter;
    else if (/^[\n>]?$/.test(source.charAt(end))) span.start -= spaceBefore.length;
  }
  return { startPos: span.start, endPos: span.end, insertedText: '' };
}

function findStandIn(node: SgNode): string | undefined {
  const parent = node.parent();
  if (!parent || !/statement|declaration/.test(String(node.kind()))) return undefined;

  const isPython = node.getRoot().root().kind() === 'module';
  if (isPython)
    return parent.kind() === 'block' && listCode(parent).length === 1 ? 'pass' : undefined;
  return needsBody.test(String(parent.kind())) && !node.next()?.is(')') ? '{}' : undefined;
}

function listCode(node: SgNode): SgNode[] {
  return node.namedChildren().filter((child) => child.kind() !== 'comment');
}
