import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileState } from '@modlift/files';

/** Every file under a folder, by relative path. A link holds its target, as it does in git. */
export type Tree = Map<string, FileState>;

/** The mode of a link. */
export const LINK_MODE = 0o120000;

/** Whether a path is a folder, or a link to one. */
export function isFolder(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function readEntries(root: string, prefix: string): [string, FileState][] {
  return fs.readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    const file = join(root, path);
    if (entry.isDirectory()) return readEntries(root, `${path}/`);
    const state = entry.isSymbolicLink()
      ? { bytes: fs.readlinkSync(file, 'buffer'), mode: LINK_MODE }
      : { bytes: fs.readFileSync(file), mode: fs.statSync(file).mode & 0o777 };
    return [[path, state]];
  });
}

/** Reads every file under a folder, whether git ignores it or not. */
export function readTree(root: string): Tree {
  return new Map(readEntries(root, ''));
}

/** Writes files under a folder, over any that are there. */
export function writeTree(root: string, tree: Tree): void {
  fs.mkdirSync(root, { recursive: true });
  for (const [path, { bytes, mode }] of tree) {
    const file = join(root, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.rmSync(file, { recursive: true, force: true });
    if (mode === LINK_MODE) {
      fs.symlinkSync(Buffer.from(bytes), file);
    } else {
      fs.writeFileSync(file, bytes);
      fs.chmodSync(file, mode);
    }
  }
}
