import { ModliftError } from '@modlift/files';
import semver from 'semver';
import { type Found, selectFound } from '../packs/found.js';

/** Which versions' codemods to take: those above `from`, up to `to`, and in `range`. */
export interface Bounds {
  from?: string | undefined;
  to?: string | undefined;
  range?: string | undefined;
}

const partial = /^v?\d+(\.\d+)?$/;

function refuse(flag: string, value: string, wanted: string): never {
  throw new ModliftError('usage', `${flag} takes ${wanted}, not "${value}".`, {
    hint: 'For example: --from 4.2.0 --to 5.0.0, or --range ">=5 <6".',
  });
}

/** Checks the flags. `--from 4` is 4.0.0, `--to 5` takes in all of 5, and `--to latest` everything. */
export function parseBounds({ from, to, range }: Bounds): Bounds {
  if (range !== undefined && !semver.validRange(range)) refuse('--range', range, 'a range');
  const lower = from && (partial.test(from) ? semver.coerce(from)!.version : semver.valid(from));
  if (from && !lower) refuse('--from', from, 'a version');

  if (to && (partial.test(to) || to === 'latest')) {
    const limit = to === 'latest' ? '*' : `<=${to}`;
    const parts = (range ?? '').split('||').map((part) => `${semver.validRange(part)} ${limit}`);
    return { from: lower || undefined, range: parts.join(' || ') };
  }
  const upper = to && semver.valid(to);
  if (to && !upper) refuse('--to', to, 'a version');
  if (lower && upper && semver.gt(lower, upper))
    refuse('--from', from!, `a version below ${upper}`);
  return { from: lower || undefined, to: upper || undefined, range };
}

export function isInRange(version: string, { range }: Bounds): boolean {
  return range === undefined || semver.satisfies(version, range, { includePrerelease: true });
}

/** The codemods within bounds. */
export function applyBounds(found: Found[], bounds: Bounds): Found[] {
  return selectFound(found, bounds).filter(({ codemod }) => isInRange(codemod.version!, bounds));
}
