import { posix } from 'node:path';
import { ModliftError } from '@modlift/files';
import { fillPath } from '../folders/fill-path.js';

/** Ready-made edits for one file. They are plain data here, and the engine applies them. */
export interface FileEffect {
  path: string;
  edits: Record<string, unknown>[];
}

/** Edits for the file called `nearest` in the folder of `to`, or in the closest folder above it. */
export interface NearestEffect {
  nearest: string;
  /** A file's path. `__path__` in the edits becomes the relative path to it, with no extension. */
  to: string;
  edits: Record<string, unknown>[];
}

export type Effect = FileEffect | NearestEffect;

/** Checks an effect from a config, and fills the placeholders in its paths. */
export function fillEffect(effect: Effect, options: object): Effect {
  const { path, nearest, to, edits } = { ...effect } as Partial<FileEffect & NearestEffect>;
  if (Array.isArray(edits) && typeof path === 'string') {
    return { path: fillPath(path, options), edits };
  }
  if (Array.isArray(edits) && typeof nearest === 'string' && typeof to === 'string') {
    return { nearest: fillPath(nearest, options), to: fillPath(to, options), edits };
  }
  throw new ModliftError('blueprint-invalid', `${JSON.stringify(effect)} is not an effect.`, {
    hint: 'Write { path, edits } or { nearest, to, edits }.',
  });
}

function findNearest({ nearest, to }: NearestEffect, exists: (path: string) => boolean) {
  const folders = to.split('/').slice(0, -1);
  for (let depth = folders.length; depth >= 0; depth--) {
    const path = [...folders.slice(0, depth), nearest].join('/');
    if (path !== to && exists(path)) return path;
  }
  return undefined;
}

/** The file that an effect aims at, with the edits for it. Nothing if there is no such file. */
export function locateEffect(
  effect: Effect,
  exists: (path: string) => boolean,
): FileEffect | undefined {
  if ('path' in effect) return exists(effect.path) ? effect : undefined;

  const path = findNearest(effect, exists);
  if (path === undefined) return undefined;

  const { dir, name } = posix.parse(effect.to);
  const relative = posix.relative(posix.dirname(path), posix.join(dir, name));
  const specifier = relative.startsWith('../') ? relative : `./${relative}`;
  const edits: FileEffect['edits'] = JSON.parse(
    JSON.stringify(effect.edits),
    (_, value: unknown) =>
      typeof value === 'string' ? value.replaceAll('__path__', () => specifier) : value,
  );
  return { path, edits };
}

/** Says which file an effect did not find. */
export function describeMissingTarget(effect: Effect): string {
  return 'path' in effect
    ? `The blueprint edits ${effect.path}, which does not exist.`
    : `The blueprint edits the ${effect.nearest} nearest to ${effect.to}, and there is none.`;
}
