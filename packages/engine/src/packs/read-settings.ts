import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ModliftError } from '@modlift/files';
import { isObject } from '@modlift/files/internal';
import type { Pack } from '../codemods/codemod.js';
import { loadSemver } from './load-semver.js';

type Settings = Omit<Pack, 'root' | 'codemods'>;
type Rule = { wanted: string; accepts: (value: unknown) => boolean };

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const rules = new Map<string, Rule>([
  ['packages', { wanted: 'a list of package names', accepts: isList }],
  ['group', { wanted: 'a list of package names or patterns', accepts: isList }],
  ['files', { wanted: 'a list of globs', accepts: isList }],
  [
    'requires',
    {
      wanted: 'a range of Node versions, such as ">=20"',
      accepts: (value) => isText(value) && loadSemver().validRange(value) !== null,
    },
  ],
  [
    'source',
    {
      wanted: 'an object with a "package" and a "path"',
      accepts: (value) => isObject(value) && isText(value.package) && isText(value.path),
    },
  ],
]);
const notes = ['$schema', 'name', 'description'];

function refuse(path: string, cause: string, hint: string): never {
  throw new ModliftError('invalid-pack', `${path} ${cause}`, { hint });
}

function parse(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    refuse(path, `cannot be read: ${(error as Error).message}`, 'Make it valid JSON.');
  }
}

/** What a pack's pack.json says. The file is optional, and so is each of its keys. */
export function readSettings(root: string): Settings {
  const path = join(root, 'pack.json');
  const json = existsSync(path) ? parse(path) : {};
  const known = `The keys are ${[...rules.keys()].join(', ')}.`;
  if (!isObject(json)) refuse(path, 'must hold an object.', known);

  const entries = Object.entries(json).filter(([key]) => !notes.includes(key));
  for (const [key, value] of entries) {
    const rule = rules.get(key) ?? refuse(path, `has the unknown key "${key}".`, known);
    if (!rule.accepts(value)) refuse(path, `has an invalid "${key}".`, `Make it ${rule.wanted}.`);
  }
  return { packages: [], group: [], ...Object.fromEntries(entries) };
}
