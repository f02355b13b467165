import { align, findEarlier } from './align.js';
import { chooseGaps, type Gap } from './gaps.js';
import { dropSemicolon, followArrowParens, followQuotes, guardStatement } from './habits.js';
import { indentAfter, indentAt, reindent, retab } from './indentation.js';
import { parenthesize } from './parentheses.js';
import { isStatement, rootOf, rowOf, type Pair, type Texts } from './parts.js';
import { isSameProgram } from './same-program.js';
import type { Style } from './style.js';
import { parseText, type ParsedText } from './tree.js';

/** The indentation of the line that a node begins on: in each text, and in the output. */
type Indents = Record<'old' | 'printed' | 'output', string>;

function inFileStyle(space: string, style: Style): string {
  return style.indent === '\t' ? retab(space) : space;
}

function renderChildren(
  texts: Texts,
  style: Style,
  { part, earlier }: Pair,
  indents: Indents,
): string {
  const { type } = part.node;
  const row = rowOf(part, texts.after);
  const old = earlier && rowOf(earlier, texts.before);
  if (old && type === 'ArrowFunctionExpression') row.gaps = followArrowParens(old, row);
  const places = old ? align(old, row) : [];
  const gaps = old ? chooseGaps(old, row, places, type) : row.gaps.map((text): Gap => ({ text }));

  const place = ({ text, isOld }: Gap) =>
    isOld
      ? reindent(text, indents.old, indents.output)
      : reindent(inFileStyle(text, style), indents.printed, indents.output);

  const output: string[] = [];
  let indent = indents.output;
  row.parts.forEach((child, index) => {
    const gap = gaps[index] as Gap;
    const between = place(gap);
    const pair = { part: child, earlier: old && findEarlier(old, row, index, places[index]) };
    const hasStayed = Boolean(gap.isSettled && gaps[index + 1]?.isSettled);
    indent = indentAfter(between, indent);
    const code = parenthesize(texts, pair, indent, hasStayed, (inner) =>
      render(texts, style, pair, inner),
    );

    const beginsAsBefore = gap.isSettled && code[0] === texts.before[pair.earlier?.start ?? -1];
    const needsLook = isStatement(child) && !beginsAsBefore;
    output.push(
      needsLook ? guardStatement(between, code, output.at(-1) ?? '', style) : between,
      code,
    );
    indent = indentAfter(code, indent);
  });

  const last = gaps.at(-1) as Gap;
  output.push(
    last.isOld || style.semicolons ? place(last) : dropSemicolon(place(last), part, texts.after),
  );
  return output.join('');
}

/** A printed node without its parentheses, laid out as it was, on a line with this indentation. */
function render(texts: Texts, style: Style, pair: Pair, output: string): string {
  const { part, earlier } = pair;
  const { type } = part.node;
  const code = texts.after.slice(part.innerStart, part.innerEnd);
  const oldCode = earlier && texts.before.slice(earlier.innerStart, earlier.innerEnd);

  if (code === oldCode && !code.includes('\n')) return code;
  if (type === 'TemplateElement' || type === 'RegExpLiteral') return code;
  if (type === 'StringLiteral' || type === 'DirectiveLiteral') {
    return followQuotes(code, oldCode, part, texts.before, style);
  }

  const old = earlier ? indentAt(texts.before, earlier.innerStart) : '';
  const printed = inFileStyle(indentAt(texts.after, part.innerStart), style);
  if (code === oldCode && old === output) return code;
  if (type !== 'JSXText') return renderChildren(texts, style, pair, { old, printed, output });

  const isSame = oldCode?.replace(/\n\s*/g, '\n') === code.replace(/\n\s*/g, '\n');
  return isSame ? reindent(oldCode, old, output) : reindent(code, printed, output);
}

/**
 * Gives the printed text with the old text's layout wherever the code is the same, by walking both
 * trees together. The result is parsed again, and is used only if it is the printed program.
 */
export function restoreLayout(before: ParsedText, after: ParsedText, style: Style): string {
  const texts = { before: before.text, after: after.text };
  const roots = { part: rootOf(after), earlier: rootOf(before) };
  const text = renderChildren(texts, style, roots, { old: '', printed: '', output: '' });
  if (text === after.text) return text;
  const restored = text === before.text ? before : parseText(text, after);
  return restored && isSameProgram(restored, after) ? text : after.text;
}
