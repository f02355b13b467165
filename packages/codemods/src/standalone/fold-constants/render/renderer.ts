import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Script } from '../../../syntax/parse-script.js';
import { indentAt, spanOf, type Span } from '../../../syntax/spans.js';
import type { Style } from '../../../syntax/style.js';
import { listChildren } from '../../tree/children.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { readMention, type Mention } from '../unused.js';
import type { Piece } from './pieces.js';

/** One pass that writes a file out again, copying all that does not change. */
export interface Renderer {
  script: Script;
  /**
   * The file's text, with the line ends inside strings masked so that no indenting touches them.
   */
  source: string;
  /** Stands where a statement was, until the end, when its line goes too. */
  gone: string;
  /** Follows a line comment that has moved, and becomes a line end if code comes after it. */
  endOfLine: string;
  style: Style;
  evaluator: Evaluator;
  /** The declarations to leave out. */
  unused: Set<t.Node>;
  /**
   * What the pass before this one kept, which tells the hoisted variables that are still needed.
   */
  surviving: Mention[];
  /** What this pass keeps. */
  mentions: Mention[];
  /** The imports that this pass keeps only for what loading them may do. */
  bareImports: t.Node[];
  render(path: NodePath): string;
  /** The statements that one statement comes to. */
  expand(path: NodePath): Piece[];
}

export type Edit = Span & { text: string };

/** Joins two pieces of code, with a space where they would otherwise make one token. */
function join(left: string, right: string): string {
  const meeting = left.slice(-1) + right.charAt(0);
  return /^([\p{ID_Continue}$]{2}|\+\+|--|\/\/|\d\.)$/u.test(meeting)
    ? `${left} ${right}`
    : left + right;
}

/** A span of the source, with edits that are in order. */
export function splice(source: string, { start, end }: Span, edits: Edit[]): string {
  let [text, offset] = ['', start];
  for (const edit of edits) {
    text = join(join(text, source.slice(offset, edit.start)), edit.text);
    offset = edit.end;
  }
  return join(text, source.slice(offset, end));
}

/** A node as it is written. */
export function sourceOfNode({ source }: Renderer, node: t.Node): string {
  return source.slice(spanOf(node).start, spanOf(node).end);
}

/** Takes in the parentheses around a child that has become too simple to need them. */
function widen(edit: Edit, { node, key, parent }: NodePath, source: string): Edit {
  const isEnclosed =
    node.extra?.parenthesized && source[edit.start - 1] === '(' && source[edit.end] === ')';
  const isName = /^(?!let\b|async\b)[A-Za-z_$][\w$]*(\.[\w$]+)*$/.test(edit.text);
  const isLiteral = /^('[^'\\]*'|"[^"\\]*"|\d+)$/.test(edit.text) && key !== 'object';
  const isBare = isName || (isLiteral && parent.type !== 'ExpressionStatement');
  return isEnclosed && isBare ? { ...edit, start: edit.start - 1, end: edit.end + 1 } : edit;
}

/** The edit for a child, if it changes. */
export function editChild(
  child: NodePath,
  renderer: Renderer,
  text = renderer.render(child),
): Edit[] {
  if (text === sourceOfNode(renderer, child.node)) return [];
  return [widen({ ...spanOf(child.node), text }, child, renderer.source)];
}

/** A node as it is, but for what changes below it. */
export function renderChildren(path: NodePath, renderer: Renderer): string {
  const mention = readMention(path);
  if (mention) renderer.mentions.push(mention);
  const edits = listChildren(path).flatMap((child) => editChild(child, renderer));
  return splice(renderer.source, spanOf(path.node), edits);
}

/** Moves the later lines of some code from the indentation at one offset to that at another. */
export function reindent(text: string, source: string, from: number, to: number): string {
  const [old, fresh] = [indentAt(source, from), indentAt(source, to)];
  return old === fresh ? text : text.replace(new RegExp(`\\n${old}(?!\\n)`, 'g'), `\n${fresh}`);
}
