import type { SgNode } from '@ast-grep/napi';
import { adoptIndentation, indentAt } from '../../edits/text/indentation.js';

const variable = /\$(?:\$\$?)?([A-Z_][A-Z\d_]*)/g;

/** The names of the variables in a pattern or template. */
export function listVariables(template: string): string[] {
  return Array.from(template.matchAll(variable), ([, name = '']) => name);
}

/** Fills a template with what a match captured, indented for the match's place in `source`. */
export function fillTemplate(template: string, match: SgNode, source: string): string {
  const indent = indentAt(source, match.range().start.index);
  const fitted = adoptIndentation(template, source, indent);

  let filled = '';
  let from = 0;
  for (const { 0: written, 1: name = '', index } of fitted.matchAll(variable)) {
    filled += fitted.slice(from, index);
    from = index + written.length;

    const target = indentAt(indent + filled, Infinity);
    const text = readCapture(match, name, source, target);
    const comma = written.startsWith('$$$') ? /^\s*, */.exec(fitted.slice(from)) : null;
    // `f($$$A, b)` must not become `f(, b)` or `f(a,, b)`, nor `f(b, $$$A)` become `f(b, )`.
    if (comma && text === '') from += comma[0].length;
    else if (comma) filled += text.replace(/,$/, '');
    else if (text === '' && /^\s*[)\]}]/.test(fitted.slice(from)))
      filled = filled.replace(/, *$/, '');
    else filled += text;
  }
  return filled + fitted.slice(from);
}

/** Fills a message, in which captures stand as they are. */
export function fillMessage(message: string, match: SgNode, source: string): string {
  return message.replace(variable, (written, name: string) => {
    return readCapture(match, name, source) || (written.startsWith('$$$') ? '' : written);
  });
}

function readCapture(match: SgNode, name: string, source: string, indent?: string): string {
  const single = match.getMatch(name);
  const nodes = single ? [single] : match.getMultipleMatches(name);
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return match.getTransformed(name) ?? '';

  const start = first.range().start.index;
  const text = source.slice(start, last.range().end.index);
  const oldIndent = indentAt(source, start);
  if (indent === undefined || indent === oldIndent || !text.includes('\n')) return text;

  const strings = [
    ...nodes.flatMap(findStrings),
    ...first.ancestors().slice(0, 1).filter(isString),
  ];
  const spans = strings.map((node) => node.range());
  return text.replace(new RegExp(`\\n${oldIndent}(?!\\n)`, 'g'), (lineBreak, offset: number) => {
    const at = start + offset;
    const isInString = spans.some((span) => span.start.index <= at && at < span.end.index);
    return isInString ? lineBreak : `\n${indent}`;
  });
}

/** Indenting a line of a multi-line string would change its value. */
function findStrings(node: SgNode): SgNode[] {
  if (!node.text().includes('\n')) return [];
  return isString(node) ? [node] : node.children().flatMap(findStrings);
}

function isString(node: SgNode): boolean {
  const kind = String(node.kind());
  if (kind === 'element') return /^<(?:pre|textarea)\b/i.test(node.text());
  return /string|heredoc|template_literal|text_block|attribute_value/.test(kind);
}
