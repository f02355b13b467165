import { posix } from 'node:path';

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.mts', '.cts'];

export function isRelativeSpecifier(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** The file that a path stands for, as a bundler or TypeScript would find it. */
export function findModuleFile(
  path: string,
  isFile: (path: string) => boolean,
): string | undefined {
  const compiledFrom = [path.replace(/\.([cm]?)js$/, '.$1ts'), path.replace(/\.jsx?$/, '.tsx')];
  return [
    path,
    ...compiledFrom,
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => posix.join(path, `index${extension}`)),
  ].find(isFile);
}

/** The file that a relative specifier names, from the file `importer`. */
export function resolveModule(
  specifier: string,
  importer: string,
  isFile: (path: string) => boolean,
): string | undefined {
  if (!isRelativeSpecifier(specifier)) return undefined;
  return findModuleFile(posix.join(posix.dirname(importer), specifier), isFile);
}
