import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ModliftError } from '@modlift/files';

function listBelow(root: string, prefix: string): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (entry.name === '.git' || path === 'node_modules' || path === '.modlift') return [];
    if (entry.isDirectory()) return listBelow(root, `${path}/`);
    if (entry.isFile()) return [path];
    throw new ModliftError('blueprint-invalid', `${join(root, path)} is not a regular file.`, {
      hint: 'A blueprint cannot hold links. Put a copy of the file there.',
    });
  });
}

/** The sorted paths of the files in a folder of templates. */
export function listTemplates(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new ModliftError('blueprint-not-found', `There is no folder of templates at ${folder}.`, {
      hint: 'Check the path.',
    });
  }
  return listBelow(folder, '').sort();
}
