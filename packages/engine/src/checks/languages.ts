import { extname } from 'node:path';

export const scriptLanguages = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];
export const jsonLanguages = ['json', 'jsonc'];
export const styleLanguages = ['css', 'pcss', 'scss', 'less'];

/** Those whose files hold blocks in other languages. */
export const componentLanguages = ['vue', 'svelte'];

/** A file's extension, without the dot. */
export function languageOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

/** Whether the engine has a parser of its own for a language. */
export function isKnownLanguage(language: string): boolean {
  return [scriptLanguages, jsonLanguages, styleLanguages, componentLanguages].some((languages) =>
    languages.includes(language),
  );
}
