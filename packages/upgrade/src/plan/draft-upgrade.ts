import type { CodemodResult } from '@modlift/engine';
import { type Change, ChangeSet, type Problem } from '@modlift/files';
import semver from 'semver';
import { findBlockers } from '../blockers/find-blockers.js';
import type { Blocker } from '../blockers/blocked-error.js';
import { addSharers } from '../bump/add-sharers.js';
import { addFollowers } from '../bump/find-followers.js';
import { joinMoves, type Move, type Moves } from '../bump/move.js';
import { stageBumps } from '../bump/stage-bumps.js';
import { readOverrides } from '../project/overrides.js';
import type { Project } from '../project/project.js';
import { readFromDisk } from '../project/read-file.js';
import type { Context } from './context.js';
import { findJobs, type Job, pickJobs, refuseUnknownUids } from './jobs.js';
import type { PlanOptions } from './plan-options.js';
import { readStaged } from './read-staged.js';
import { runJobs } from './run-jobs.js';

/** An upgrade that has been staged and checked, but not yet judged. */
export interface Draft {
  /** The moves that were asked for or that clear a conflict, without those that follow them. */
  leaders: Moves;
  moves: Move[];
  /** All that the moves bring, those that the user has left out included. */
  jobs: Job[];
  baseChanges: Change[];
  codemods: CodemodResult[];
  changeSet: ChangeSet;
  staged: Project;
  blockers: Blocker[];
  problems: Problem[];
}

function keepStanding(problems: Moves['problems'], { dependencies }: Project): Problem[] {
  return problems.flatMap(({ about, ...problem }) =>
    !about ||
    dependencies.some(({ name, folder }) => name === about.name && folder === about.folder)
      ? problem
      : [],
  );
}

async function stage(
  context: Context,
  leaders: Moves,
  options: PlanOptions | undefined,
): Promise<Draft> {
  const { project } = context;
  const overrides = readOverrides(readFromDisk(project.root));
  const share = (given: Moves): Moves => addSharers(project.dependencies, overrides, given);
  const { moves, problems } = share(await addFollowers(context, share(leaders)));
  const jobs = await findJobs(context, moves);
  // With `withPeers`, the uids of a peer's codemods are known only after the first rounds.
  if (options) refuseUnknownUids(jobs, options);

  const changeSet = new ChangeSet(project.root);
  stageBumps(changeSet, moves, overrides);
  const baseChanges = changeSet.checkpoint();
  const run = await runJobs(
    context,
    changeSet,
    options ? pickJobs(jobs, options) : [],
    options ?? {},
  );

  // Codemods add, bump and remove dependencies too, so only what they leave can be judged.
  const staged = await readStaged(project, changeSet);
  const packNeeds = jobs.map(({ name, pack, folder }) => ({
    subject: `the pack for ${name}`,
    range: pack.requires ?? '*',
    folder,
  }));
  const checked = await findBlockers(context, { moves, staged, packNeeds });
  return {
    leaders,
    moves,
    jobs,
    baseChanges,
    codemods: run.results,
    changeSet,
    staged,
    blockers: checked.blockers,
    problems: [...keepStanding(problems, staged), ...run.problems, ...checked.problems],
  };
}

/** The bumps that clear conflicts. Each is higher than any before it, so the rounds come to an end. */
function listFixes({ blockers, moves }: Draft): Move[] {
  return blockers
    .flatMap(({ fix }) => fix ?? [])
    .filter((fix) => {
      const planned = moves.find(({ dependency }) => dependency === fix.dependency);
      return !planned || (planned.reason !== 'named' && semver.gt(fix.to, planned.to));
    })
    .sort((a, b) => semver.rcompare(a.to, b.to));
}

/**
 * Stages the bumps, runs the codemods and checks the result. With `withPeers`, it goes round again
 * with the bumps that clear the conflicts, until there is none left to add.
 */
export async function draftUpgrade(
  context: Context,
  named: Moves,
  options: PlanOptions,
): Promise<Draft> {
  const settle = async (leaders: Moves, transform: PlanOptions | undefined): Promise<Draft> => {
    const draft = await stage(context, leaders, transform);
    const fixes = options.withPeers ? listFixes(draft) : [];
    if (fixes.length === 0) return draft;
    const kept = leaders.moves.filter(
      (move) => !fixes.some((fix) => fix.dependency === move.dependency),
    );
    return settle(
      joinMoves({ ...leaders, moves: kept }, { moves: fixes, problems: [] }),
      transform,
    );
  };
  // The first rounds leave the codemods out, so that as a rule they run only once.
  return settle(options.withPeers ? (await settle(named, undefined)).leaders : named, options);
}
