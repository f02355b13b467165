import type { NodePath } from '@babel/traverse';
import type { Editor } from '../../../syntax/editing/editor.js';
import { childrenOf, followConstant, stringOf, unwrap } from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { spanOf } from '../../../syntax/spans.js';
import { quoteString } from '../../../syntax/style.js';
import { UNKNOWN } from '../values/file-paths.js';

/** A piece of a path: a string, a stretch of a template, or something computed. */
interface Piece {
  path: NodePath;
  text?: string;
}

function listPieces(expression: NodePath): Piece[] {
  const path = unwrap(expression);
  if (path.isStringLiteral()) return [{ path, text: path.node.value }];
  if (path.isBinaryExpression({ operator: '+' })) {
    return [...listPieces(path.get('left')), ...listPieces(path.get('right'))];
  }
  if (!path.isTemplateLiteral()) return [{ path }];
  const computed = childrenOf(path, 'expressions');
  return path.get('quasis').flatMap((quasi, index) => {
    const piece = { path: quasi, text: quasi.node.value.cooked ?? '' };
    return computed[index] ? [piece, { path: computed[index] }] : [piece];
  });
}

/** Whether an expression is a string, a template or a sum of them. */
export function isText(path: NodePath): boolean {
  return listPieces(path).some(({ text }) => text !== undefined);
}

/** The text of a path, with `UNKNOWN` for what is computed. */
export function readPath(path: NodePath): string {
  return listPieces(path)
    .map(({ text }) => text ?? UNKNOWN)
    .join('');
}

/** The text of a path, with the constants in it filled in. */
export function evaluatePath(path: NodePath): string {
  return listPieces(path)
    .map((piece) => piece.text ?? stringOf(followConstant(piece.path).node) ?? UNKNOWN)
    .join('');
}

function formatPiece({ path }: Piece, text: string): string {
  if (path.isTemplateElement()) return text.replace(/[\\`]|\$(?=\{)/g, '\\$&');
  return quoteString(text, scriptOf(path).text[spanOf(path.node).start] === '"' ? '"' : "'");
}

/** Gives a path a new text, which has `UNKNOWN` where `readPath` had it. */
export function writePath(editor: Editor, path: NodePath, text: string): void {
  const runs: Piece[][] = [[]];
  for (const piece of listPieces(path)) {
    if (piece.text === undefined) runs.push([]);
    else runs.at(-1)?.push(piece);
  }
  text.split(UNKNOWN).forEach((stretch, index) => {
    let rest = stretch;
    runs[index]?.forEach((piece, position, run) => {
      const old = piece.text ?? '';
      const keeps = position < run.length - 1 && rest.startsWith(old);
      const value = keeps ? old : rest;
      rest = rest.slice(value.length);
      if (value !== old) editor.replace(piece.path, formatPiece(piece, value));
    });
  });
}
