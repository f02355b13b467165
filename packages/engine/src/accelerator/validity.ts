import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

type ParseSync = (
  path: string,
  text: string,
  options: object,
) => { errors: unknown[]; program: string };

/** Whether a text is valid JavaScript or TypeScript. oxc tells in a fraction of Babel's time. */
export function isValid(text: string): boolean {
  // The package's main entry also builds the lists of imports and comments, which takes as long.
  const { parseSync }: { parseSync: ParseSync } = require('oxc-parser/src-js/bindings');
  return ['jsx', 'tsx'].some((lang) => {
    const result = parseSync('', text, { lang, astType: 'js', showSemanticErrors: true });
    // Reading the tree, as unparsed JSON, is what frees its native memory.
    void result.program;
    return result.errors.length === 0;
  });
}
