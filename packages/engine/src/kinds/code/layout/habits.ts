import type { Part, Row } from './parts.js';
import { takesSemicolon, type Style } from './style.js';

/** The starts of a statement that make it part of the line above, if no semicolon ends that. */
export const continuesLine = /^[([`+\-/<*]/;

/** A string literal in the quotes that it had, or else in the file's, if that needs no escapes. */
export function followQuotes(
  code: string,
  oldCode: string | undefined,
  part: Part,
  before: string,
  style: Style,
): string {
  const content = code.slice(1, -1);
  if (code === oldCode || style.keepsQuotes || /['"\\\n]/.test(content)) return code;
  // The printer did not choose these quotes, so the codemod wrote them on purpose.
  if (content === oldCode?.slice(1, -1) && code[0] !== style.quote) return code;

  const isAttribute = part.parent === 'JSXAttribute';
  if (!oldCode && !isAttribute && before.includes(code)) return code;
  const quote = oldCode?.[0] ?? (isAttribute ? style.jsxQuote : style.quote);
  return quote + content + quote;
}

/** The gaps of an arrow function, with its one parameter in parentheses only if it was before. */
export function followArrowParens(old: Row, row: Row): string[] {
  const hasPlainParameter = ({ parts, keys }: Row) =>
    parts.length === 2 && parts[0]?.field === 'params' && /^[\w$]+$/.test(keys[0] ?? '');
  if (!hasPlainParameter(old) || !hasPlainParameter(row)) return row.gaps;
  const [open, close] = old.gaps[0]?.includes('(') ? '()' : ['', ''];
  const [head = '', arrow = '', ...rest] = row.gaps;
  return [head.replace(/\(?$/, open ?? ''), arrow.replace(/^\)?/, close ?? ''), ...rest];
}

/** The end of a new statement without its semicolon, if the line ends there. */
export function dropSemicolon(lastGap: string, statement: Part, text: string): string {
  const endsLine = /^[ \t]*(\n|\/\/|$)/.test(text.slice(statement.end, statement.end + 80));
  return endsLine && takesSemicolon.test(statement.node.type) ? lastGap.replace(/;$/, '') : lastGap;
}

/** The gap above a statement, with a semicolon only where it would run into the code above. */
export function guardStatement(
  gap: string,
  statement: string,
  above: string,
  style: Style,
): string {
  // recast prints a guard on a line of its own, as the end of the statement above.
  const plain = gap.replace(/\n[ \t]*;(?=\n)/g, '').replace(/(?<=\n[ \t]*);$/, '');
  const hadGuard = plain !== gap;
  const isOpen = (hadGuard || !style.semicolons) && above.trim() !== '' && !/[;{:]$/.test(above);
  return isOpen && continuesLine.test(statement) ? `${plain};` : plain;
}
