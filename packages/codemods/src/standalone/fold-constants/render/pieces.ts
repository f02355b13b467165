import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { indentAt, spanOf } from '../../../syntax/spans.js';

/** A statement, or the white space and comments between two. */
export interface Piece {
  text: string;
  /** For a statement: whether it lacks a semicolon that the next one could make it need. */
  isOpen?: boolean;
  /** It is new, has changed, or stands where something was removed. */
  isMoved?: boolean;
}

function endsInBlock(node: t.Node | null | undefined): boolean {
  if (t.isIfStatement(node)) {
    return endsInBlock(node.consequent) && (!node.alternate || endsInBlock(node.alternate));
  }
  if (t.isFor(node) || t.isWhileStatement(node) || t.isLabeledStatement(node)) {
    return endsInBlock(node.body);
  }
  if (t.isExportNamedDeclaration(node) || t.isExportDefaultDeclaration(node)) {
    return endsInBlock(node.declaration);
  }
  return /^((Block|Try|Switch)Statement|(Function|Class|TSInterface|TSEnum)Declaration)$/.test(
    node?.type ?? '',
  );
}

/** A piece for a statement. Its node tells whether a closing brace ends it. */
export function statementPiece(text: string, isMoved: boolean, node?: t.Node): Piece {
  return {
    text,
    isMoved,
    isOpen: !text.endsWith(';') && !(text.endsWith('}') && endsInBlock(node)),
  };
}

/** Joins statements, with a semicolon wherever new neighbours would otherwise run together. */
export function joinPieces(pieces: Piece[]): string {
  let [text, gap, isOpen, isMoved] = ['', '', false, false];
  for (const piece of pieces) {
    isMoved ||= piece.isMoved ?? false;
    if (piece.isOpen === undefined) {
      gap += piece.text;
      continue;
    }
    const isSameLine = !gap.includes('\n');
    const continues = /^(\/\*[^]*?\*\/\s*)*([([`+\-<*]|\/[^/*])/.test(piece.text);
    if (!isOpen || !isMoved || (!isSameLine && !continues)) text += gap;
    else text += isSameLine ? `;${gap}` : `${gap};`;
    text += piece.text;
    [gap, isOpen, isMoved] = ['', piece.isOpen, piece.isMoved ?? false];
  }
  return text + gap;
}

/** A line end, and the indentation of a statement. */
export function lineBreakAt(path: NodePath, { source }: { source: string }): Piece {
  return { text: `\n${indentAt(source, spanOf(path.node).start)}` };
}

/** The groups that are not empty, with a separator between them. */
export function separate(groups: Piece[][], separator: Piece): Piece[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index > 0 ? [separator, ...group] : group));
}
