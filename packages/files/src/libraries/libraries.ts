// Every command and every worker imports this package, and few need all of these. Its functions are
// synchronous, so they load them with `require`, on first use.
import { createRequire } from 'node:module';

function lazily<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= createRequire(import.meta.url)(name) as Library);
}

export const loadDiff = lazily<Pick<typeof import('diff'), 'diffArrays'>>('diff/lib/diff/array.js');
export const loadGlob = lazily<typeof import('glob')>('glob');
export const loadIgnore = lazily<typeof import('ignore')>('ignore');
export const loadJsonc = lazily<typeof import('jsonc-parser')>('jsonc-parser');
