import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** modlift's version. How far up its manifest is depends on which package this module came in. */
export function readOwnVersion(folder: string = import.meta.dirname): string {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return readOwnVersion(dirname(folder));
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}
