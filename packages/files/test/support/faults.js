import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { constants } from 'node:os';
import { dirname } from 'node:path';

const writers = ['writeFile', 'mkdir', 'rename', 'unlink', 'rmdir', 'rm', 'chmod', 'chown'];
const readers = ['readFile', 'readdir', 'lstat'];

/**
 * Calls `hook({ name, paths, isWrite, index })` before each file operation under a folder, until the
 * returned function is called. If the hook gives a fault for a write, half of the bytes land first.
 */
export function interceptFiles(folder, hook) {
  const originals = new Map([...writers, ...readers].map((name) => [name, fs[`${name}Sync`]]));
  let count = 0;
  for (const [name, original] of originals) {
    fs[`${name}Sync`] = (...args) => {
      const paths = args.slice(0, name === 'rename' ? 2 : 1).map(String);
      if (!paths[0].startsWith(folder)) return original(...args);
      const fault = hook({ name, paths, isWrite: writers.includes(name), index: count++ });
      if (!fault) return original(...args);
      if (name === 'writeFile' && fault !== 'EROFS') {
        original(args[0], args[1].subarray(0, args[1].length / 2), args[2]);
      }
      if (fault === 'SIGKILL') process.kill(process.pid, fault);
      throw Object.assign(new Error(fault), { code: fault, errno: -constants.errno[fault] });
    };
  }
  syncBuiltinESMExports();

  return () => {
    for (const [name, original] of originals) fs[`${name}Sync`] = original;
    syncBuiltinESMExports();
  };
}

/** A hook under which nothing in one folder can be created, replaced or removed, even by root. */
export function readOnly(folder) {
  const findParent = (path) =>
    fs.existsSync(dirname(path)) ? dirname(path) : findParent(dirname(path));
  return ({ paths, isWrite }) => isWrite && paths.map(findParent).includes(folder) && 'EROFS';
}
