import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { decodeText, ModliftError, parseJson } from '@modlift/files';
import { isObject } from '@modlift/files/internal';
import type { ReadFile } from './project.js';

export type Data = Record<string, unknown>;

/** The object at these keys in parsed data of unknown shape, or an empty one. */
export function dataAt(value: unknown, ...keys: string[]): Data {
  const found = keys.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), value);
  return isObject(found) ? found : {};
}

/** The strings in a setting that may be one string or a list. */
export function toStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** The first line of an error's message. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.split('\n')[0]!.replace(/[.:]$/, '');
}

/** Reads files under a folder as plain text, whatever their encoding and line ends. */
export function readFromDisk(root: string): ReadFile {
  return (path) => {
    try {
      return decodeText(readFileSync(join(root, path))).text;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new ModliftError('unreadable-file', `Cannot read ${path}: ${describeError(error)}.`, {
        hint: 'Make it a text file that you may read, saved as UTF-8.',
        cause: error,
      });
    }
  };
}

/** Parses a file that must hold an object. The error names the file and quotes none of it. */
export function parseData(path: string, text: string, parser: (text: string) => unknown): Data {
  let reason = 'it does not hold an object';
  try {
    const value = parser(text);
    if (isObject(value)) return value;
  } catch (error) {
    reason = describeError(error);
  }
  const code = path.endsWith('package.json') ? 'invalid-manifest' : 'invalid-settings';
  throw new ModliftError(code, `${path} is not valid: ${reason}.`, {
    hint: 'Mend the file and run again.',
  });
}

export function readJson(read: ReadFile, path: string): Data | undefined {
  const text = read(path);
  return text === undefined ? undefined : parseData(path, text, parseJson);
}

/** Every scalar comes back as a string, so that the range `4.10` is not the number 4.1. */
export function readYaml(read: ReadFile, path: string): Data | undefined {
  const text = read(path);
  if (text === undefined) return undefined;
  // Most projects have no YAML to read, and every command looks for the project's root.
  const { parse } = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  const options = { schema: 'failsafe', merge: true, logLevel: 'error' } as const;
  return parseData(path, text, () => parse(text, options) || {});
}

/** For a file that only gives hints: what is wrong with it is reported where it matters. */
export function ignoreErrors<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ModliftError) return undefined;
    throw error;
  }
}
