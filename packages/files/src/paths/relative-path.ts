import { isAbsolute, relative, sep } from 'node:path';

/** On Windows, turns backslashes round. Elsewhere a backslash is an ordinary character. */
export function toForwardSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** The way from a folder to a path, with forward slashes. */
export function toRelativePath(folder: string, path: string): string {
  return toForwardSlashes(relative(folder, path));
}

/** Whether a path is a folder itself, or under it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const way = toRelativePath(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}
