import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ModliftError, parseJson } from '@modlift/files';
import { isFolder } from '../trees/tree.js';

/** A folder with an `input` and an `output`. */
export interface Fixture {
  /** Its path below the folder that was searched. */
  name: string;
  folder: string;
}

/** How to run the codemods. A fixture's own `fixture.json` wins over the call's. */
export interface FixtureSettings {
  /** What the codemods get as `options`, or a blueprint as answers. */
  options?: Record<string, unknown>;
  /** Run a pack's codemods with `from < version <= to`. Default: all. */
  from?: string;
  to?: string;
  /** Run only the codemods of a pack that have these uids. */
  only?: string[];
}

const SETTINGS = ['options', 'from', 'to', 'only'];

/** Finds fixtures at any depth. Half of a pair counts, so that it fails and is not passed over. */
export function findFixtures(folder: string, name = ''): Fixture[] {
  if (!isFolder(folder)) return [];
  if (isFolder(join(folder, 'input')) || isFolder(join(folder, 'output'))) {
    return [{ name: name || basename(folder), folder }];
  }
  return readdirSync(folder)
    .filter((entry) => entry !== 'node_modules')
    .sort()
    .flatMap((entry) => findFixtures(join(folder, entry), name ? `${name}/${entry}` : entry));
}

/** The settings for one fixture. */
export function readSettings({ folder }: Fixture, defaults: FixtureSettings): FixtureSettings {
  const path = join(folder, 'fixture.json');
  if (!existsSync(path)) return defaults;

  try {
    const own = parseJson(readFileSync(path, 'utf8')) as FixtureSettings;
    const unknown = Object.keys(own).find((key) => !SETTINGS.includes(key));
    if (unknown !== undefined)
      throw new Error(`"${unknown}" is not one of ${SETTINGS.join(', ')}.`);
    return { ...defaults, ...own, options: { ...defaults.options, ...own.options } };
  } catch (cause) {
    throw new ModliftError('fixture-invalid', `${path}: ${(cause as Error).message}`, { cause });
  }
}
