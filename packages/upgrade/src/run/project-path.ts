import { isAbsolute, relative, sep } from 'node:path';

/** A path as plans hold it: from the root, with forward slashes. */
export function toProjectPath(root: string, path: string): string {
  return relative(root, path).split(sep).join('/');
}

/** Whether a path is a folder itself, or under it. */
export function isInside(folder: string, path: string): boolean {
  const way = toProjectPath(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}
