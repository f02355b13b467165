import { ModliftError, type Problem } from '@modlift/files';
import type { Move } from '../bump/move.js';
import type { Context } from '../plan/context.js';
import type { Project } from '../project/project.js';
import { dataAt } from '../project/read-file.js';
import { findEngineConflicts, type NodeNeed } from './find-engine-conflicts.js';
import { type Blocker, findPeerConflicts } from './find-peer-conflicts.js';
import { resolveSet } from './resolve-set.js';

/** Checks the peer ranges and Node versions of a project as a plan has staged it. */
export async function findBlockers(
  context: Context,
  { moves, staged, needs }: { moves: Move[]; staged: Project; needs: NodeNeed[] },
): Promise<{ blockers: Blocker[]; problems: Problem[] }> {
  const { set, problems } = await resolveSet(context, moves, staged);
  const rank = ({ name }: { name: string }): number => Number(name !== moves[0]?.dependency.name);
  const releases = set
    .filter(({ isChanged }) => isChanged)
    .sort((a, b) => rank(a) - rank(b))
    .map(({ name, version, manifest, folder }) => {
      return { subject: `${name} ${version}`, range: dataAt(manifest, 'engines').node, folder };
    });

  const engines = findEngineConflicts([...releases, ...needs], staged.members);
  return {
    blockers: [...(await findPeerConflicts(context.registry, set)), ...engines.blockers],
    problems: [...problems, ...engines.problems],
  };
}

/** Refuses the upgrade, naming every conflict. With `force`, they become warnings. */
export function judgeBlockers(blockers: Blocker[], force: boolean | undefined): Problem[] {
  if (force || blockers.length === 0) {
    const hint = 'The upgrade was forced past this. Check that it works.';
    return blockers.map(({ code, message }) => ({ severity: 'warning', code, message, hint }));
  }

  const lines = [...new Set(blockers.map(({ message }) => `\n  ${message}`))];
  const hints = [
    blockers.some(({ fix }) => fix) && 'Pass --with-peers to bump those too',
    blockers.some(({ code, fix }) => code === 'peer-conflict' && !fix) &&
      'Remove or replace what has no release that fits',
    blockers.some(({ code }) => code === 'engine-conflict') && 'Move to a Node that fits',
  ].filter(Boolean);
  throw new ModliftError(blockers[0]!.code, `The upgrade is blocked:${lines.join('')}`, {
    hint: `${hints.join('. ')}. To go on regardless, pass --force.`,
  });
}
