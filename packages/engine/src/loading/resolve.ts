import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseCodemodName } from '../codemods/codemod-name.js';
import { findModule } from '../codemods/find-module.js';

const ownRequire = createRequire(import.meta.url);

function tryResolve(require: NodeJS.Require, specifier: string): string | undefined {
  try {
    return require.resolve(specifier);
  } catch {
    return undefined;
  }
}

/** The source file that a relative or absolute specifier names: one for us to compile. */
export function resolveNeighbour(specifier: string, importer: string): string | undefined {
  const location = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  if (!/^\.\.?(\/|$)/.test(location) && !isAbsolute(location)) return undefined;
  const path = findModule(resolve(dirname(importer), location));
  const isSource = path && /^[cm]?[jt]sx?$/.test(parseCodemodName(path).extension ?? '');
  return isSource ? realpathSync(path) : undefined;
}

/** Our copy of a package that codemods may import without installing it. */
export function resolveProvided(specifier: string, importer: string): string | undefined {
  const library = /^@?modlift\/(.+)/.exec(specifier)?.[1];
  if (library) {
    return (
      tryResolve(ownRequire, `modlift/${library}`) ?? tryResolve(ownRequire, `@modlift/${library}`)
    );
  }
  // These have to be the very copies behind `api.j`, or methods and node types would not match.
  if (/^(modlift|jscodeshift|recast)(\/|$)/.test(specifier)) {
    return tryResolve(ownRequire, specifier);
  }
  if (/^(semver|lodash)(\/|$)/.test(specifier)) {
    return tryResolve(createRequire(importer), specifier) ?? tryResolve(ownRequire, specifier);
  }
  return undefined;
}

/** Whether a module is a compiled part of modlift, which Node can import as it is. */
export function isBuiltIn(path: string): boolean {
  const index = path.lastIndexOf(`${sep}dist${sep}`);
  const manifest = join(path.slice(0, index), 'package.json');
  if (index < 0 || !path.endsWith('.js') || !existsSync(manifest)) return false;
  return /"name":\s*"(modlift|@modlift\/codemods)"/.test(readFileSync(manifest, 'utf8'));
}
