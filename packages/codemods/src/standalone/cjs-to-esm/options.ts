import { posix, win32 } from 'node:path';
import { readOptions } from '../options/read-options.js';

export interface Options {
  /** `js` sets `"type": "module"`; `mjs` renames the files instead. */
  extension: 'js' | 'mjs';
  /** The folder, inside the project, that gets the converted copy. */
  out: string | undefined;
  /** Module names, each with the one to use in its place. */
  map: [from: string, to: string][];
}

const USAGE =
  'cjs-to-esm [paths...] [--out <folder>] [--extension js|mjs] [--ignore <glob>] [--map <from>=<to>]';

/** Reads the flags, or throws a usage error. */
export function parseOptions(given: Record<string, unknown>): Options {
  const flags = readOptions(given, ['extension', 'out', 'map'], USAGE);

  const extension = flags.optional('extension')?.replace(/^\./, '') ?? 'js';
  if (extension !== 'js' && extension !== 'mjs') {
    return flags.refuse(`--extension is js or mjs, not "${extension}".`);
  }

  const folder = flags.optional('out');
  const out = folder && posix.normalize(folder.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
  if (out && /^\.\.?(\/|$)/.test(out)) {
    flags.refuse(`--out must be a folder inside the project, not "${folder}".`);
  }

  const map = flags.pairs('map', '<from>=<to>');
  const unfinished = map.find(([, to]) => to === '');
  if (unfinished) flags.refuse(`--map gives nothing to use in place of "${unfinished[0]}".`);

  return { extension, out, map };
}

/** `--out` as a path from the project's root. An absolute one has to lead into the project. */
export function locateOut(out: string, root: string): string | undefined {
  if (!win32.isAbsolute(out)) return out;
  const path = posix.relative(root.replaceAll('\\', '/'), out);
  return parseOptions({ out: path || '.' }).out;
}
