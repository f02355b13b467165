import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

/** Links one of ast-grep's optional grammars into a folder's node_modules. */
export function installGrammar(folder, language) {
  const path = join('node_modules/@ast-grep', `lang-${language}`);
  mkdirSync(join(folder, 'node_modules/@ast-grep'), { recursive: true });
  symlinkSync(realpathSync(join(import.meta.dirname, '..', path)), join(folder, path), 'junction');
}
