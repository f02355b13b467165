import type { NodePath } from '@babel/traverse';
import { findNodes } from '../find-nodes.js';
import { childrenOf } from '../nodes.js';
import { scriptOf } from '../project/scripts.js';
import { type Span, spanOf, startsLine } from '../spans.js';
import { type Editor, indentOf, styleOf } from './editor.js';
import { outerSpanOf } from './outer-span.js';

/** Indents every line of a span but its first, except those that are inside a string. */
function indentLines(editor: Editor, path: NodePath, { start, end }: Span, indent: string): void {
  const script = scriptOf(path);
  const strings = findNodes(script, 'TemplateElement', 'StringLiteral').map((it) =>
    spanOf(it.node),
  );
  for (const { index } of script.text.slice(start, end).matchAll(/\n(?!\n)/g)) {
    const offset = start + index + 1;
    const isInString = strings.some((it) => it.start < offset && offset <= it.end);
    if (!isInString) editor.draft(path).appendLeft(offset, indent);
  }
}

function makeBlock(editor: Editor, fn: NodePath, body: NodePath, lines: string[]): void {
  const { text } = scriptOf(fn);
  const { indent, semicolon } = styleOf(fn);
  const span = outerSpanOf(body);
  const afterArrow = text.slice(0, span.start).trimEnd().length;
  const hasComment = !text.slice(0, afterArrow).endsWith('=>');
  const opening = [...lines, 'return '].map((line) => `\n${indentOf(fn)}${indent}${line}`).join('');

  const start = hasComment ? span.start : afterArrow;
  editor.replace(fn, `${hasComment ? '' : ' '}{${opening}`, { start, end: span.start });
  if (!startsLine(text, span.start)) indentLines(editor, fn, span, indent);
  editor.draft(fn).prependRight(span.end, `${semicolon}\n${indentOf(fn)}}`);
}

/** Adds statements at the start of a function, whose body becomes a block if it is not one. */
export function prependStatements(editor: Editor, fn: NodePath, lines: string[]): void {
  const body = fn.get('body') as NodePath;
  if (!body.isBlockStatement()) return makeBlock(editor, fn, body, lines);
  const directive = childrenOf(body, 'directives').at(-1);
  if (directive) return editor.insertAfter(directive, lines);

  const [first] = childrenOf(body, 'body');
  const isSpread = first && startsLine(scriptOf(fn).text, spanOf(first.node).start);
  const separator = isSpread ? `\n${indentOf(first)}` : ' ';
  const ending = isSpread || styleOf(fn).semicolon ? '' : ';';
  const inserted = lines.map((line) => separator + line + ending).join('');
  editor.draft(fn).appendLeft(spanOf(body.node).start + 1, inserted);
}
