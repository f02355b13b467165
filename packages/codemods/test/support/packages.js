import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of one of this package's development dependencies. */
export function findPackage(name) {
  return realpathSync(join(import.meta.dirname, '../../node_modules', name));
}

/** Installs development dependencies in a project under other names: `{ express: 'express-4' }`. */
export function linkPackages(root, packages) {
  mkdirSync(join(root, 'node_modules'));
  for (const [name, source] of Object.entries(packages)) {
    symlinkSync(findPackage(source), join(root, 'node_modules', name), 'junction');
  }
}
