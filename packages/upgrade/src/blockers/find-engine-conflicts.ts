import type { Problem } from '@modlift/files';
import semver from 'semver';
import { findNearest } from '../project/list-dependencies.js';
import type { Member } from '../project/project.js';
import { dataAt } from '../project/read-file.js';
import { getManifestPath } from '../project/read-manifest.js';
import type { Blocker } from './find-peer-conflicts.js';

/** A range of Node versions that a release or a pack needs in one member. */
export interface NodeNeed {
  subject: string;
  range: unknown;
  folder: string;
}

/** The lowest version in a range that is above another version. */
function findLowestAbove(range: string, version: string): string | undefined {
  return range
    .split('||')
    .flatMap((part) => semver.minVersion(part) ?? [])
    .sort(semver.compare)
    .find((lowest) => semver.gt(lowest, version))?.version;
}

/**
 * Checks needs against the Node that is running and the members' own `engines.node`. A project that
 * claims to support a Node that it no longer will is a warning; one with no Node left is blocked.
 */
export function findEngineConflicts(
  needs: NodeNeed[],
  members: Member[],
): { blockers: Blocker[]; problems: Problem[] } {
  const running = process.versions.node;
  const declarations = members
    .map(({ folder, manifest }) => ({ folder, range: dataAt(manifest, 'engines').node as string }))
    .filter(({ range }) => typeof range === 'string' && semver.validRange(range));
  const conflicts: string[] = [];
  const warnings = new Map<string, Problem>();

  for (const { subject, range, folder } of needs) {
    if (typeof range !== 'string' || !semver.validRange(range)) continue;
    const need = `${subject} needs Node ${range}`;
    if (!semver.satisfies(running, range, { includePrerelease: true })) {
      const lowest = findLowestAbove(range, running);
      conflicts.push(
        `${need}, not ${running}${lowest ? `; Node ${lowest} is the lowest that fits` : ''}.`,
      );
    }

    const declared = findNearest(declarations, folder);
    if (!declared) continue;
    const path = getManifestPath(declared.folder);
    const message = `${need}, but "engines.node" in ${path} is ${declared.range}.`;
    if (!semver.intersects(declared.range, range)) conflicts.push(message);
    else if (!semver.satisfies(semver.minVersion(declared.range)!, range)) {
      // A group's members all say the same.
      const key = `${path} ${range}`;
      const hint = 'Raise it, and the Node version of your CI and servers.';
      if (!warnings.has(key))
        warnings.set(key, { severity: 'warning', code: 'engines-range', path, message, hint });
    }
  }
  const blockers = conflicts.map((message): Blocker => ({ code: 'engine-conflict', message }));
  return { blockers, problems: [...warnings.values()] };
}
