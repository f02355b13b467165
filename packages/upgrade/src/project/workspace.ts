import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { ReadFile } from './project.js';
import { dataAt, readJson, readYaml, toStrings } from './read-file.js';

export const pnpmWorkspaceFile = 'pnpm-workspace.yaml';

/** The globs of a workspace's members, from pnpm's own file or else from package.json. */
export function readWorkspaceGlobs(read: ReadFile): string[] {
  const workspaces =
    readYaml(read, pnpmWorkspaceFile)?.packages ?? readJson(read, 'package.json')?.workspaces;
  return toStrings(dataAt(workspaces).packages ?? workspaces).map((glob) =>
    glob.replace(/^(!?)(?:\.?\/)+/, '$1').replace(/\/+$/, ''),
  );
}

/** Whether the globs make a folder a member. They are matched against its package.json. */
export function isMemberFolder(globs: string[], folder: string): boolean {
  const matches = (glob: string): boolean =>
    picomatch.isMatch(`${folder}/package.json`, posix.join(glob, 'package.json'));
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  return globs.some((glob) => !glob.startsWith('!') && matches(glob)) && !excluded.some(matches);
}

/** The folders of a workspace's members, without its root. */
export async function findMemberFolders(root: string, globs: string[]): Promise<string[]> {
  const included = globs.filter((glob) => !glob.startsWith('!'));
  if (included.length === 0) return [];

  const { glob } = await import('glob');
  const manifests = await glob(
    included.map((pattern) => posix.join(pattern, 'package.json')),
    { cwd: root, posix: true, ignore: ['**/node_modules/**', '**/bower_components/**'] },
  );
  return manifests
    .map((path) => posix.dirname(path))
    .filter((folder) => folder !== '.' && isMemberFolder(globs, folder))
    .sort();
}

/** A member's folder and each one above it, up to the project's root: where Node looks. */
export function listFoldersUp(folder: string): string[] {
  return folder === '.' ? ['.'] : [folder, ...listFoldersUp(posix.dirname(folder))];
}
