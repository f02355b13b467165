import { posix } from 'node:path';
import { ModliftError } from '@modlift/files';
import { isObject } from '@modlift/files/internal';
import { type Manifest, type Member, type ReadFile, sections } from './project.js';
import { readJson } from './read-file.js';

export function getManifestPath(folder: string): string {
  return posix.join(folder, 'package.json');
}

function findFault(section: string, ranges: unknown): string | undefined {
  if (!isObject(ranges)) return `"${section}" must be an object`;
  const name = Object.keys(ranges).find((key) => typeof ranges[key] !== 'string');
  return name && `the range of "${name}" in "${section}" must be a string`;
}

/** Reads and checks a member's package.json. A member without one declares nothing. */
export function readMember(read: ReadFile, folder: string): Member {
  const path = getManifestPath(folder);
  const manifest = readJson(read, path) ?? {};

  for (const section of sections) {
    const fault = findFault(section, manifest[section] ?? {});
    if (!fault) continue;
    throw new ModliftError('invalid-manifest', `${path} is not valid: ${fault}.`, {
      hint: `Write it as "${section}": { "name": "^1.0.0" }.`,
    });
  }
  const name = typeof manifest.name === 'string' ? manifest.name : undefined;
  return { folder, name, manifest: manifest as Manifest };
}
