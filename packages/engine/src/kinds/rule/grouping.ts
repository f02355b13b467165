import type { SgNode } from '@ast-grep/napi';
import { loadAstGrep } from './grammars.js';

// In JavaScript and TypeScript, what text means depends on what stands beside it.
const loose =
  /^(?:(?:binary|ternary|unary|update|await|yield|as|satisfies|sequence|(?:augmented_)?assignment)_expression|arrow_function|number)$/;
const binding =
  /^(?:binary|ternary|unary|await|as|satisfies|non_null|member|subscript|call|new)_expression$/;

/** Whether `text` falls apart between `before` and `after`, and parentheses would hold it together. */
function needsParentheses(before: string, text: string, after: string): boolean {
  const isOneNode = (middle: string): boolean => {
    const [start, end] = [before.length, before.length + middle.length];
    let node: SgNode | undefined = loadAstGrep()
      .parse('Tsx', before + middle + after)
      .root();
    while (node && node.kind() !== 'ERROR') {
      const range = node.range();
      if (range.start.index === start && range.end.index === end) return true;
      node = node.children().find((child) => {
        const inner = child.range();
        return inner.start.index <= start && end <= inner.end.index;
      });
    }
    return false;
  };
  return !isOneNode(text) && isOneNode(`(${text})`);
}

const isScript = (node: SgNode): boolean => node.getRoot().root().kind() === 'program';

/** A capture's text for its place in a template: `x + 1` in `$A ** 2` is `(x + 1)`. */
export function groupCapture(node: SgNode, text: string, before: string, after: string): string {
  const isFramed = /[(,[]\s*$/.test(before) && /^\s*[),\]]/.test(after);
  if (isFramed || !loose.test(String(node.kind())) || !isScript(node)) return text;
  return needsParentheses(before, text, after) ? `(${text})` : text;
}

/** A fix's text for the place of its match: grouped, and set off from the statement above. */
export function groupFix(match: SgNode, text: string, source: string): string {
  const parent = match.parent();
  if (!parent || text === '' || !isScript(match)) return text;

  let grouped = text;
  if (binding.test(String(parent.kind())) && match.isNamed() && /[^\w$.]/.test(text)) {
    const [outer, inner] = [parent.range(), match.range()];
    const before = source.slice(outer.start.index, inner.start.index);
    const after = source.slice(inner.end.index, outer.end.index);
    if (needsParentheses(before, text, after)) grouped = `(${text})`;
  }
  return continuesStatement(grouped) && opensAfterOpenEnd(match) ? `;${grouped}` : grouped;
}

/** Whether text would be read as more of the line above, unless that ends in a semicolon. */
export function continuesStatement(text: string): boolean {
  return /^(?:[([`]|\/(?![/*])|\+(?!\+)|-(?!-))/.test(text);
}

/** Whether a statement of a script leaves its end to the line break. */
export function hasOpenEnd(node: SgNode): boolean {
  const kind = String(node.kind());
  if (!/statement|declaration/.test(kind) || !isScript(node)) return false;
  const endsInBlock = /^(?:if|for|for_in|while|try|switch|function|class)_/.test(kind);
  return !node.text().endsWith(';') && !(endsInBlock && node.text().endsWith('}'));
}

function opensAfterOpenEnd(node: SgNode): boolean {
  const parent = node.parent();
  if (!/statement|declaration/.test(String(node.kind()))) {
    return parent?.range().start.index === node.range().start.index && opensAfterOpenEnd(parent);
  }
  let previous = node.prev();
  while (previous?.kind() === 'comment') previous = previous.prev();
  return previous !== null && hasOpenEnd(previous);
}
