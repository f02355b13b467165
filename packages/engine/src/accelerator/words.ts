/** Escapes and entities that can spell a word with none of its letters, or break it over lines. */
const hidesWords = /\\[ux\d\n]|&#/;
/** A word with no character that a short escape, an entity or a reindented line could give. */
const plainWord = /^(?!\d)[\w$@./:#-]+$/;

/** Types of node, and what their text always holds. Keywords and signs cannot be escaped. */
const signs: [types: RegExp, sign: RegExp][] = [
  [/^JSX/, /</],
  [/^Import\w*(Declaration|Specifier)$/, /import/],
  [/^ImportNamespaceSpecifier$/, /\*\s*(as|\/[/*]|<!--|-->)/],
];

let last = { text: '', letters: '' as string | undefined };

/** A text in which every name and string is spelt out, unless it may hide some. */
function lettersOf(text: string): string | undefined {
  if (text !== last.text) {
    last = { text, letters: hidesWords.test(text) ? undefined : text.replaceAll('\\', '') };
  }
  return last.letters;
}

/** A name or a whole string is never written right against a letter or a digit. */
function holdsWord(text: string, word: string): boolean {
  const isLetter = (offset: number) => /[a-z\d]/i.test(text.charAt(offset));
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!isLetter(at - 1) && !isLetter(at + word.length)) return true;
  }
  return false;
}

/**
 * Adds the names and string values that a filter demands, in the order in which it compares them.
 * Stops at the first function, which has to be called even if a later comparison fails.
 */
function collectWords(filter: unknown, words: string[]): boolean {
  if (typeof filter !== 'object' || !filter) return typeof filter !== 'function';
  return Object.entries(filter).every(([field, wanted]) => {
    if (field === 'loc' || field === 'tokens') return false;
    const isWord = (field === 'name' || field === 'value') && typeof wanted === 'string';
    if (isWord && plainWord.test(wanted)) words.push(wanted);
    return collectWords(wanted, words);
  });
}

/** Whether a text lacks a word that every match of a search would be written with. */
export function cannotMatch(text: string, type: string, filter: unknown): boolean {
  const words: string[] = [];
  if (signs.some(([types, sign]) => types.test(type) && !sign.test(text))) return true;
  collectWords(filter, words);
  const letters = lettersOf(text);
  return letters !== undefined && words.some((word) => !holdsWord(letters, word));
}
