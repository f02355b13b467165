import { extname, join } from 'node:path';

/** Loads a kind with a codemod's exports. Gives a function that runs it on a text. */
export async function loadKind(kind, exports, { path = 'codemod.js', ...settings } = {}) {
  const cwd = import.meta.dirname;
  const transformer = await kind(exports, { path }, settings);
  return (text, file, options = {}) =>
    transformer.transform(
      { path: join(cwd, file), text, language: extname(file).slice(1) },
      { cwd, options, stats() {}, report() {} },
    );
}
