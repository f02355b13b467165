import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { ModliftError } from '@modlift/files';
import { describeError } from '../project/read-file.js';

/** Where downloads are kept, outside any project. It can be deleted at any time. */
export function getCacheFolder(): string {
  const { MODLIFT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const parent = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache');
  return resolve(MODLIFT_CACHE_DIR || join(parent, 'modlift'), 'v1');
}

/** A folder name that stands for some text. */
export function digest(text: string | Uint8Array): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 24);
}

async function createDraft(folder: string): Promise<string> {
  try {
    await mkdir(dirname(folder), { recursive: true });
    return await mkdtemp(`${folder}-`);
  } catch (error) {
    throw new ModliftError(
      'cache-unwritable',
      `Cannot write to the cache: ${describeError(error)}.`,
      {
        hint: 'Set MODLIFT_CACHE_DIR to a folder that you may write to.',
      },
    );
  }
}

/** Fills a folder of the cache unless it is there. It appears whole or not at all. */
export async function fillOnce(
  folder: string,
  fill: (draft: string) => Promise<unknown>,
): Promise<string> {
  if (existsSync(folder)) return folder;
  const draft = await createDraft(folder);
  try {
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    // Another run may have got there first.
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Shares one call among all who ask with the same arguments. */
export function once<Args extends string[], Value>(
  compute: (...args: Args) => Value,
): (...args: Args) => Value {
  const results = new Map<string, Value>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!results.has(key)) results.set(key, compute(...args));
    return results.get(key)!;
  };
}
