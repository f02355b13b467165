import { ModliftError } from '@modlift/files';
import { askGit } from '../git/git.js';
import type { ReadFile } from './project.js';

/**
 * Reads the project's files as they were where HEAD's history left a git ref, so that what a base
 * branch has gained since does not count as a change.
 */
export function readFromRevision(root: string, ref: string): ReadFile {
  const ask = (...args: string[]): string | undefined => askGit(root, args);
  if (!ask('rev-parse', '--git-dir')) {
    throw new ModliftError('not-a-repository', `--since needs git, and ${root} is not in git.`, {
      hint: 'Name the versions instead: --package <name> --from <version> --to <version>',
    });
  }

  const commit = ask('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`);
  if (!commit) {
    throw new ModliftError('unknown-ref', `git knows no commit called "${ref}".`, {
      hint: 'Check the name. In a shallow clone, fetch it first.',
    });
  }

  const base = ask('merge-base', commit, 'HEAD') ?? commit;
  return (path) => {
    if (/(^|\/)node_modules\//.test(path)) return undefined;
    const text = ask('cat-file', 'blob', `${base}:./${path}`);
    return text && `${text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n')}\n`;
  };
}
