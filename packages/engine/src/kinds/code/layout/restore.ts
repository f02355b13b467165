import { align, keyOf, likeness, type Row } from './align.js';
import { chooseGaps, isStatement, meaningOf, type Gap } from './gaps.js';
import { followArrowParens, followQuotes, guardStatement, dropSemicolon } from './habits.js';
import { indentAfter, indentAt, reindent, retab } from './indentation.js';
import { isSameProgram } from './same-program.js';
import type { Style } from './style.js';
import { parseText, partsOf, rootOf, type ParsedText, type Part } from './tree.js';

interface Texts {
  before: string;
  after: string;
  style: Style;
}

function rowOf(parent: Part, text: string): Row {
  const parts = partsOf(parent, text);
  const starts = [parent.innerStart, ...parts.map((part) => part.end)];
  return {
    parts,
    gaps: starts.map((start, index) => text.slice(start, parts[index]?.start ?? parent.innerEnd)),
    keys: parts.map((part) => keyOf(text.slice(part.start, part.end))),
  };
}

/** The old child that a new one is a version of. It may have moved, or given its place to another. */
function findEarlier(
  old: Row,
  row: Row,
  index: number,
  place: number | undefined,
): Part | undefined {
  const [part, key = ''] = [row.parts[index], row.keys[index]];
  const same = old.keys[place ?? -1] === key ? place : old.keys.indexOf(key);
  const earlier = old.parts[same === -1 ? (place ?? -1) : (same ?? -1)];
  if (!earlier || earlier.node.type !== part?.node.type) return undefined;
  if (same !== -1 || !earlier.isListed) return earlier;
  return likeness(old.keys[place ?? -1], key) >= 0.3 || !isStatement(part) ? earlier : undefined;
}

/** A node without its parentheses. */
function renderNode(texts: Texts, part: Part, earlier: Part | undefined, indent: string): string {
  const { before, after, style } = texts;
  const code = after.slice(part.innerStart, part.innerEnd);
  const oldCode = earlier && before.slice(earlier.innerStart, earlier.innerEnd);
  const { type } = part.node;
  if (type === 'StringLiteral' || type === 'DirectiveLiteral')
    return followQuotes(code, oldCode, part, texts);
  if (type === 'TemplateElement' || type === 'RegExpLiteral') return code;

  const isRoot = type === 'Program';
  const inStyle = (space: string) => (style.indent === '\t' ? retab(space) : space);
  const newIndent = isRoot ? '' : inStyle(indentAt(after, part.innerStart));
  const oldIndent = earlier && !isRoot ? indentAt(before, earlier.innerStart) : '';
  if (code === oldCode && (oldIndent === indent || !code.includes('\n'))) return code;
  if (type === 'JSXText') {
    const isSame = oldCode?.replace(/\n\s*/g, '\n') === code.replace(/\n\s*/g, '\n');
    return isSame ? reindent(oldCode, oldIndent, indent) : reindent(code, newIndent, indent);
  }

  const row = rowOf(part, after);
  const old = earlier && rowOf(earlier, before);
  if (old && type === 'ArrowFunctionExpression') row.gaps = followArrowParens(old, row);
  const places = old ? align(old, row) : [];
  const gaps: Gap[] = old
    ? chooseGaps(old, row, places, type === 'JSXElement' || type === 'JSXFragment')
    : row.gaps.map((text) => ({ text, isOld: false }));

  let output = '';
  gaps.forEach((gap, index) => {
    const child = row.parts[index];
    let between = gap.isOld
      ? reindent(gap.text, oldIndent, indent)
      : reindent(inStyle(gap.text), newIndent, indent);
    if (!child) {
      output += gap.isOld || style.semicolons ? between : dropSemicolon(between, part, after);
      return;
    }
    const childEarlier = old && findEarlier(old, row, index, places[index]);
    const isSettled = Boolean(gap.isSettled && gaps[index + 1]?.isSettled);
    const rendered = renderPart(
      texts,
      child,
      childEarlier,
      indentAfter(between, output, indent),
      isSettled,
    );
    if (!gap.isSettled && isStatement(child))
      between = guardStatement(between, rendered, output, style);
    output += between + rendered;
  });
  return output;
}

/** A node in the parentheses that it had, or else in one pair of those that it was printed with. */
function renderPart(
  texts: Texts,
  part: Part,
  earlier: Part | undefined,
  indent: string,
  isSettled: boolean,
): string {
  const wrappers = (of: Part, text: string) =>
    [text.slice(of.start, of.innerStart), text.slice(of.innerEnd, of.end)].map((wrapper) =>
      reindent(wrapper, indentAt(text, of.start), indent),
    );
  const said = (pair: string[]) => meaningOf(pair.join('\n')).replace(/[()]/g, '');
  const within = ([open = '', close = '']: string[]) =>
    open + renderNode(texts, part, earlier, indentAfter(open, '', indent)) + close;

  const hadParentheses = earlier && earlier.start < earlier.innerStart;
  if (part.start === part.innerStart && !hadParentheses)
    return renderNode(texts, part, earlier, indent);

  const printed = wrappers(part, texts.after);
  if (hadParentheses) {
    const old = wrappers(earlier, texts.before);
    if (said(old) === said(printed)) return within(old);
  } else if (
    earlier &&
    isSettled &&
    earlier.node.operator === part.node.operator &&
    !said(printed)
  ) {
    const code = within([]);
    const hasGrown =
      code.includes('\n') && !texts.before.slice(earlier.start, earlier.end).includes('\n');
    if (!hasGrown) return code;
  }
  const [open = '', close = ''] = printed;
  if (said(printed)) return within(printed);
  return within([open.replace(/(?<!^)\(/g, ''), close.replace(/\)(?!$)/g, '')]);
}

/**
 * Gives the printed text with the old text's layout wherever the code is the same, by walking both
 * trees together. The result is parsed again, and is used only if it is the printed program.
 */
export function restoreLayout(before: ParsedText, after: ParsedText, style: Style): string {
  const texts = { before: before.text, after: after.text, style };
  const text = renderNode(texts, rootOf(after), rootOf(before), '');
  if (text === after.text) return text;
  const restored = text === before.text ? before : parseText(text, after);
  return restored && isSameProgram(restored, after) ? text : after.text;
}
