import { resolve } from 'node:path';

/** Imports a file the way codemods are imported: any dialect, with no build step. */
export async function importModule(path: string): Promise<Record<string, unknown>> {
  const [{ compileAhead }, { Loader }] = await Promise.all([
    import('./compile-ahead.js'),
    import('./loader.js'),
  ]);
  return new Loader(await compileAhead([resolve(path)])).import(resolve(path));
}
