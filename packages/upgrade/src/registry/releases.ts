import picomatch from 'picomatch';
import semver from 'semver';
import { type Data, dataAt } from '../project/read-file.js';
import type { ReleaseAge } from './settings/layer.js';

/** One published version. */
export interface Release {
  version: string;
  /** What the registry's list has of its package.json: dependencies, peers, engines and `dist`. */
  manifest: Data;
  /** Its authors' message, if they have deprecated it. */
  deprecated: string | undefined;
  /** Why the package manager would not install it yet. */
  heldBack: string | undefined;
}

/** All that a registry has of one package. */
export interface Releases {
  name: string;
  tags: Map<string, string>;
  /** Lowest first. */
  all: Release[];
}

function isExempt(patterns: string[], name: string, version: string): boolean {
  return patterns.some((pattern) => {
    const [, glob, range] = /^(@?[^@]+)(?:@(?:npm:)?(.+))?$/.exec(pattern.trim()) ?? [];
    if (!glob || !picomatch.isMatch(name, glob, { bash: true })) return false;
    return !range || semver.satisfies(version, range, { includePrerelease: true });
  });
}

/** Reads a registry's document on a package, and marks the releases that are too young. */
export function toReleases(name: string, document: Data, age: ReleaseAge | undefined): Releases {
  const cutoff = age?.getCutoff(name) ?? Infinity;
  const explainAge = (version: string): string | undefined => {
    const published = Date.parse(String(dataAt(document, 'time')[version]));
    if (!age || !(published > cutoff) || isExempt(age.exempt, name, version)) return undefined;
    const time = new Date(published).toISOString().slice(0, 16).replace('T', ' ');
    return `it was published at ${time} UTC, and is younger than the minimum release age (${age.setting})`;
  };

  const versions = Object.keys(dataAt(document, 'versions')).flatMap(
    (version) => semver.parse(version) ?? [],
  );
  const all = versions.sort(semver.compare).map(({ raw: version }): Release => {
    const manifest = dataAt(document, 'versions', version);
    const deprecated = manifest.deprecated ? String(manifest.deprecated) : undefined;
    return { version, manifest, deprecated, heldBack: explainAge(version) };
  });

  const tags = Object.entries(dataAt(document, 'dist-tags')).flatMap(([tag, version]) =>
    findRelease({ all }, String(version)) ? [[tag, String(version)] as const] : [],
  );
  return { name, tags: new Map(tags), all };
}

export function findRelease({ all }: Pick<Releases, 'all'>, version: string): Release | undefined {
  return all.find((release) => release.version === version);
}
