// A three-way merge only ever asks whether a line or a value was in the old rendering. Short hashes
// answer that as well as the text would, in a fraction of the room.
import { createHash } from 'node:crypto';
import type { FileState } from '@modlift/files';
import { isObject } from '@modlift/files/internal';
import { readText } from '../templates/read-text.js';
import { type JsonPath, readJson } from './json-values.js';

/** All that a merge needs to know about a file as it was once rendered. */
export interface Fingerprint {
  /** For text: a hash of each line, end to end. */
  lines?: string;
  /** For JSON, beside `lines`: a hash of each key's path, and one of its path and value. */
  keys?: string;
  /** For a binary file: a hash of its bytes. */
  sha256?: string;
  executable?: true;
}

const HASH_LENGTH = 6;

/** The short hash of a line or a key. */
export function hashText(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, HASH_LENGTH);
}

/** The single hashes in `lines` or `keys`. */
export function splitHashes(hashes = ''): string[] {
  return hashes.match(new RegExp(`.{${HASH_LENGTH}}`, 'g')) ?? [];
}

/** Lines with their line ends, so that joining them gives the text back. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function sortKeys(_key: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The hash of a JSON value at a path, whatever the order of its keys; with no value, of the path. */
export function hashKey(path: JsonPath, value?: unknown): string {
  return hashText(JSON.stringify(value === undefined ? [path] : [path, value], sortKeys));
}

function hashKeys(path: JsonPath, value: unknown): string {
  const children = isObject(value) ? Object.entries(value) : [];
  const below = children.map(([key, child]) => hashKeys([...path, key], child));
  return hashKey(path) + hashKey(path, value) + below.join('');
}

/** Takes a file's fingerprint. Encodings and line ends do not count, since checkouts differ in them. */
export function takeFingerprint(path: string, { bytes, mode }: FileState): Fingerprint {
  const modeFlag: Fingerprint = mode & 0o100 ? { executable: true } : {};
  const text = readText(bytes)?.text;
  if (text === undefined) {
    return { sha256: createHash('sha256').update(bytes).digest('base64url'), ...modeFlag };
  }

  const json = readJson(path, text);
  const lines = splitLines(text).map(hashText).join('');
  return { lines, ...(json && { keys: hashKeys([], json) }), ...modeFlag };
}

/** Whether two fingerprints are of the same content. A file that is absent has none. */
export function haveSameContent(a?: Fingerprint, b?: Fingerprint): boolean {
  return a?.lines === b?.lines && a?.sha256 === b?.sha256;
}
