import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ModliftError } from '@modlift/files';
import { isFolder, type Tree } from '../trees/tree.js';

/** A folder as an object: text for a UTF-8 file, bytes for any other, an object for a folder. */
export interface DirJSON {
  [name: string]: DirJSON | string | Uint8Array | null;
}

/** Reads a folder as an object. Git drops empty folders, so a fixture's own are left out. */
export function readDirJson(folder: string, { emptyFolders = false } = {}): DirJSON {
  const entries = readdirSync(folder).flatMap((name): [string, DirJSON[string]][] => {
    const path = join(folder, name);
    if (!isFolder(path)) {
      const bytes = readFileSync(path);
      return [[name, isUtf8(bytes) ? bytes.toString() : bytes]];
    }
    const children = readDirJson(path, { emptyFolders });
    return emptyFolders || Object.keys(children).length > 0 ? [[name, children]] : [];
  });
  // Unlike assignment, this makes an ordinary key of `__proto__`.
  return Object.fromEntries(entries);
}

/** The files in such an object, and its empty folders. */
export function flattenDirJson(json: DirJSON): { files: Tree; emptyFolders: string[] } {
  const files: Tree = new Map();
  const emptyFolders: string[] = [];

  function visit(folder: DirJSON, prefix: string): void {
    const entries = Object.entries(folder).filter(([, entry]) => entry !== null);
    if (entries.length === 0 && prefix !== '') emptyFolders.push(prefix);
    for (const [name, entry] of entries) {
      const path = prefix + name;
      if (/^\.{0,2}$|[\\/]/.test(name) || !['string', 'object'].includes(typeof entry)) {
        throw new ModliftError('fixture-invalid', `"${path}" cannot be an entry of a fixture.`, {
          hint: 'Each key is one name with no slash. Its value is text, bytes or an object.',
        });
      }
      if (typeof entry === 'string' || entry instanceof Uint8Array) {
        files.set(path, { bytes: Buffer.from(entry), mode: 0o644 });
      } else {
        visit(entry as DirJSON, `${path}/`);
      }
    }
  }

  visit(json, '');
  return { files, emptyFolders };
}
