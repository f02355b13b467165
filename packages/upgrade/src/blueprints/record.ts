import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Answers } from '@modlift/blueprints';
import type { Fingerprint } from '@modlift/blueprints/internal';
import { decodeText, ModliftError, parseJson } from '@modlift/files';
import { isObject } from '@modlift/files/internal';

/** The record's file name, at the root of what the blueprint made. */
export const RECORD_FILE = '.modlift-blueprint.json';

const VERSION = 1;

/** Where a blueprint came from. */
export interface Origin {
  /** A built-in name, an npm spec, or a path from the record's folder. */
  source: string;
  /** The release that was rendered, for a package from a registry. */
  release?: string;
}

/** An origin as a person would name it. */
export function describeOrigin({ source, release }: Origin): string {
  return release ? source.replace(/[^@]*$/, release) : source;
}

/** What `sync` needs to know of the last rendering. */
export interface BlueprintRecord extends Origin {
  answers: Answers;
  files: Map<string, Fingerprint>;
  /** A hash of each edit that was made to a file that the blueprint does not own. */
  effects: string[];
}

/** The text of a record's file. */
export function formatRecord({
  source,
  release,
  answers,
  files,
  effects,
}: BlueprintRecord): string {
  const sorted = Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
  const record = { version: VERSION, source, release, answers, files: sorted };
  return `${JSON.stringify(effects.length > 0 ? { ...record, effects } : record, null, 2)}\n`;
}

/** The nearest folder, from this one upward, that holds a record. */
export function findRecordFolder(start: string): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, RECORD_FILE))) return folder;
    if (folder !== dirname(folder) && !existsSync(join(folder, '.git'))) continue;
    throw new ModliftError('record-not-found', `${start} has no ${RECORD_FILE}.`, {
      hint: 'Run this in a project that `modlift new` made, or name one with --project-path.',
    });
  }
}

function isFingerprint(value: unknown): value is Fingerprint {
  return (
    isObject(value) &&
    typeof (value.lines ?? value.sha256) === 'string' &&
    typeof (value.keys ?? '') === 'string'
  );
}

function parseRecord(json: unknown): BlueprintRecord {
  if (!isObject(json)) throw new Error('it does not hold an object.');
  const { version, source, release, answers, files, effects = [] } = json;
  if (version !== VERSION) {
    throw new Error(
      `its version is ${JSON.stringify(version)}, and this modlift reads ${VERSION}.`,
    );
  }

  const checks = {
    source: typeof source === 'string',
    release: typeof (release ?? '') === 'string',
    answers: isObject(answers),
    files: isObject(files) && Object.values(files).every(isFingerprint),
    effects: Array.isArray(effects),
  };
  const damaged = Object.entries(checks).find(([, isSound]) => !isSound);
  if (damaged) throw new Error(`"${damaged[0]}" is missing or damaged.`);
  return {
    source,
    release,
    answers,
    effects,
    files: new Map(Object.entries(files as object)),
  } as BlueprintRecord;
}

/** Reads and checks the record in a folder. */
export function readRecord(folder: string): BlueprintRecord {
  const path = join(folder, RECORD_FILE);
  try {
    return parseRecord(parseJson(decodeText(readFileSync(path)).text));
  } catch (cause) {
    throw new ModliftError('record-invalid', `Cannot read ${path}: ${(cause as Error).message}`, {
      hint: 'Restore it from version control. If a newer modlift wrote it, use that one.',
      cause,
    });
  }
}
