import { dirname, join } from 'node:path';
import { loadGlob } from '../libraries/libraries.js';
import { ModliftError } from '../problems/modlift-error.js';
import { type ProjectOptions, readProjectRoot, type With } from './options.js';

/** The files that match glob patterns, as sorted relative paths. Dot files are included. */
export function findFiles(
  pattern: string | string[],
  options: With<{ projectRoot: string; ignoreList?: string[] }>,
): string[] {
  if (!pattern) {
    throw new ModliftError('missing-pattern', 'findFiles was given no pattern.', {
      hint: 'Pass a glob such as `src/**/*.js`.',
    });
  }
  const [cwd, ignore] = [readProjectRoot(options), options.ignoreList];
  return loadGlob().globSync(pattern, { cwd, ignore, dot: true, nodir: true, posix: true }).sort();
}

/** The folders of a monorepo's packages, without its root; or the root, if it is the only one. */
export function getPackageRoots(options: ProjectOptions): string[] {
  const { projectRoot } = options;
  const ignoreList = ['**/{dist,node_modules}/**'];
  const manifests = findFiles('**/package.json', { projectRoot, ignoreList });
  return manifests
    .filter((path) => manifests.length === 1 || path !== 'package.json')
    .map((path) => join(projectRoot, dirname(path)));
}
