import { resolve } from 'node:path';
import { ChangeSet, editJson, ModliftError, type Problem } from '@modlift/files';
import semver from 'semver';
import type { Plan } from '../plan/plan.js';
import { applyEffect, bakeEffects, hashEffect, openTarget, type Target } from './effects.js';
import { findSource, type Source } from './find-source.js';
import { finishPlan, takeFingerprints } from './finish-plan.js';
import { mergeRendering } from './merge-rendering.js';
import {
  type BlueprintRecord,
  describeOrigin,
  findRecordFolder,
  formatRecord,
  type Origin,
  readRecord,
  RECORD_FILE,
} from './record.js';
import { type AnswerSources, renderSource } from './render-source.js';

/** Which project to update, and from what. */
export interface SyncOptions extends AnswerSources {
  /** The project, or a folder inside it. */
  projectPath: string;
  /** The blueprint to take from now on. Default: the recorded one. */
  blueprint?: string;
  /** Where relative paths start. Default: the working folder. */
  cwd?: string;
}

async function findRecordedSource({ source }: Origin, project: string): Promise<Source> {
  try {
    return await findSource(source, { cwd: project, project });
  } catch (cause) {
    if (!(cause instanceof ModliftError) || cause.code !== 'blueprint-not-found') throw cause;
    throw new ModliftError(cause.code, cause.message, {
      hint: 'Say where the blueprint is now, with --blueprint <source>.',
      cause,
    });
  }
}

/** A project that started on a prerelease must not be taken back to `latest` unasked. */
function isStepBack(recorded: Origin, found: Origin): boolean {
  const [from, to] = [recorded.release, found.release].map((release) => semver.valid(release));
  return Boolean(from && to && semver.lt(to, from));
}

function stageRecord({ changeSet, prefix }: Target, record: BlueprintRecord): void {
  const path = prefix + RECORD_FILE;
  // An edit keeps the layout that the project's formatter gave the file.
  changeSet.writeText(path, editJson(changeSet.readText(path), JSON.parse(formatRecord(record))));
}

function toNotice(message: string): Problem {
  return { severity: 'notice', code: 'up-to-date', message };
}

/** Plans the three-way merge of a blueprint's current version into a project that was made from it. */
export async function planSync(options: SyncOptions): Promise<Plan> {
  const cwd = resolve(options.cwd ?? '.');
  const project = findRecordFolder(resolve(cwd, options.projectPath));
  const recorded = readRecord(project);

  const { folder, ...origin } = await (options.blueprint === undefined
    ? findRecordedSource(recorded, project)
    : findSource(options.blueprint, { cwd, project }));
  const title = `Sync with the blueprint ${describeOrigin(origin)}`;
  if (options.blueprint === undefined && isStepBack(recorded, origin)) {
    const notice = toNotice(
      `The project is on ${recorded.release}, which is newer than ${origin.release}.`,
    );
    return finishPlan(title, new ChangeSet(project), [notice]);
  }

  const rendering = await renderSource(folder, project, { ...options, recorded: recorded.answers });
  const { others, problems } = bakeEffects(rendering);
  const { answers, files } = rendering;
  const newEffects = others.filter((effect) => !recorded.effects.includes(hashEffect(effect)));

  const target = openTarget(project, rendering);
  problems.push(...(await mergeRendering(target, recorded.files, files)));
  problems.push(...newEffects.flatMap((effect) => applyEffect(target, effect)));
  stageRecord(target, {
    ...origin,
    answers,
    files: takeFingerprints(files),
    effects: others.map(hashEffect),
  });

  if (target.changeSet.changes().length === 0)
    problems.push(toNotice('The project is up to date with its blueprint.'));
  return finishPlan(title, target.changeSet, problems);
}
