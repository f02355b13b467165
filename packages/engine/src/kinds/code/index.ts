import jscodeshift, { type Parser } from 'jscodeshift';
import type { Kind } from '../kind.js';
import { checkParserName, createParser } from './parsers.js';
import { findTransform, toResult } from './signatures.js';

const languages = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

function defaultParserFor(language: string, forJavaScript = 'tsx'): string {
  if (['ts', 'mts', 'cts'].includes(language)) return 'ts';
  return language === 'tsx' ? 'tsx' : forJavaScript;
}

/** Runs jscodeshift transforms. */
export const kind: Kind = (exports, codemod, { defaultParser, parser, parserConfig }) => {
  const call = findTransform(exports, codemod);
  const exported = (exports.parser ?? (exports.default as { parser?: unknown }).parser) as
    string | Parser | undefined;
  if (typeof exported === 'string') checkParserName(exported, codemod.path);
  if (parser) checkParserName(parser, '--parser');

  return {
    languages,
    async transform({ path, text, language }, { options, stats, report }) {
      const choice = exported ?? parser ?? defaultParserFor(language, defaultParser);
      const config = exported ? undefined : parserConfig;
      const j = jscodeshift.withParser(
        typeof choice === 'string' ? createParser(choice, config) : choice,
      );
      const api = { j, jscodeshift: j, stats, report };
      return toResult(await call({ path, source: text }, api, options));
    },
  };
};
