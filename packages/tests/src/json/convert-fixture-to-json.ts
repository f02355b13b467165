import { join } from 'node:path';
import { ModliftError } from '@modlift/files';
import { isFolder } from '../trees/tree.js';
import { type DirJSON, readDirJson } from './dir-json.js';

/** Reads `tests/fixtures/<path>`, from the working folder, as an object. */
export function convertFixtureToJson(path: string): DirJSON {
  const folder = join(process.cwd(), 'tests/fixtures', path);
  if (!isFolder(folder)) {
    throw new ModliftError('fixture-not-found', `There is no fixture at ${folder}.`, {
      hint: 'Check the path. Git keeps no empty folder, so an empty fixture is best written as {}.',
    });
  }
  return readDirJson(folder);
}
