import { readdirSync } from 'node:fs';
import { join } from 'node:path';

function findEntries(folder: string, pattern: RegExp): Map<string, string> {
  const root = join(import.meta.dirname, folder);
  return new Map(
    readdirSync(root)
      .sort()
      .flatMap((entry) => {
        const name = pattern.exec(entry)?.[1];
        return name ? [[name, join(root, entry)] as const] : [];
      }),
  );
}

/** The folder of each built-in pack, by name. */
export function findBuiltInPacks(): Map<string, string> {
  return findEntries('packs', /^([\w-]+)$/);
}

/** The module of each codemod that `modlift run -t <name>` knows, by name. */
export function findBuiltInCodemods(): Map<string, string> {
  return findEntries('standalone', /^([\w-]+)\.\w+\.js$/);
}

/** The folder of each blueprint that `modlift new <name>` knows, by name. */
export function findBuiltInBlueprints(): Map<string, string> {
  return findEntries('../blueprints', /^([\w-]+)$/);
}
