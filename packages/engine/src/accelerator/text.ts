import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Escapes and entities that can spell a word with none of its letters, or break it over lines. */
const hidesWords = /\\[ux\d\n]|&#/;
/** A word with no character that a short escape, an entity or a reindented line could give. */
const plainWord = /^(?!\d)[\w$@./:#-]+$/;

let last = { text: '', isValid: true, letters: '' as string | undefined };

function look(text: string): typeof last {
  if (text !== last.text) {
    const letters = hidesWords.test(text) ? undefined : text.replaceAll('\\', '');
    last = { text, isValid: check(text), letters };
  }
  return last;
}

function check(text: string): boolean {
  // recast turns these into line feeds before it parses, which breaks a string that holds one.
  if (/[\r\u2028\u2029]/.test(text)) return false;
  const { parseSync }: typeof import('oxc-parser') = require('oxc-parser');
  return (['jsx', 'tsx'] as const).some(
    (lang) =>
      parseSync('', text, { lang, astType: 'js', showSemanticErrors: true }).errors.length === 0,
  );
}

/** Whether a text is sure to parse. oxc can tell several times as fast as Babel builds a tree. */
export function isValid(text: string): boolean {
  return look(text).isValid;
}

/**
 * Adds the names and string values that a filter demands, in the order in which it compares them.
 * Stops at the first function, which has to be called even if a later comparison fails.
 */
function collectWords(filter: unknown, words: string[]): boolean {
  if (typeof filter !== 'object' || !filter) return typeof filter !== 'function';
  return Object.entries(filter).every(([field, wanted]) => {
    const isWord = (field === 'name' || field === 'value') && typeof wanted === 'string';
    if (isWord && plainWord.test(wanted)) words.push(wanted);
    return collectWords(wanted, words);
  });
}

/** Whether a text lacks a word that every match of a search would be written with. */
export function cannotMatch(text: string, type: string, filter: unknown): boolean {
  const words: string[] = [];
  if (type.startsWith('JSX') && !text.includes('<')) return true;
  if (/^Import\w*(Declaration|Specifier)$/.test(type) && !text.includes('import')) return true;
  collectWords(filter, words);
  const { letters } = look(text);
  return letters !== undefined && words.some((word) => !letters.includes(word));
}
