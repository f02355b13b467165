import type { Script } from './parse-script.js';
import { spanOf } from './spans.js';
import { traverseFast } from '@babel/types';

/** How a file is written, for new code to follow. */
export interface Style {
  quote: "'" | '"';
  semicolon: ';' | '';
  /** One level of indentation. */
  indent: string;
}

const ENDS_IN_SEMICOLON = /^(ExpressionStatement|ImportDeclaration|ReturnStatement)$/;

function detectIndent(text: string): string {
  const indents = text.match(/^[ \t]+(?=[^\s*])/gm) ?? [];
  const spaces = indents.filter((indent) => !indent.startsWith('\t'));
  if (spaces.length * 2 < indents.length) return '\t';
  const isFour = spaces.length > 0 && spaces.every((indent) => indent.length !== 2);
  return isFour ? '    ' : '  ';
}

/** The style that most of a file follows. */
export function detectStyle({ text, file }: Script): Style {
  const attributes = new Set<unknown>();
  let doubleQuotes = 0;
  let semicolons = 0;
  traverseFast(file, (node) => {
    const { start, end } = spanOf(node);
    if (node.type === 'JSXAttribute') attributes.add(node.value);
    if (node.type === 'StringLiteral' && !attributes.has(node)) {
      doubleQuotes += text[start] === '"' ? 1 : -1;
    }
    if (ENDS_IN_SEMICOLON.test(node.type) || node.type === 'VariableDeclaration') {
      semicolons += text[end - 1] === ';' ? 1 : -1;
    }
  });
  return {
    quote: doubleQuotes > 0 ? '"' : "'",
    semicolon: semicolons >= 0 ? ';' : '',
    indent: detectIndent(text),
  };
}

/** A string literal for any text. */
export function quoteString(value: string, quote: Style['quote']): string {
  const literal = JSON.stringify(value);
  if (quote === '"') return literal;
  const body = literal.slice(1, -1).replace(/\\.|'/g, (match) => {
    if (match === '\\"') return '"';
    return match === "'" ? "\\'" : match;
  });
  return `'${body}'`;
}
