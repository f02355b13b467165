import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Task } from '@modlift/engine';
import { type Change, ChangeSet, ModliftError, type Problem } from '@modlift/files';
import { writeTree } from '../trees/tree.js';
import type { FixtureSettings } from './find-fixtures.js';

/** What to test. Give one of `pack`, `codemod` and `run`. Relative paths start at the working folder. */
export interface Subject {
  /** A pack's folder. */
  pack?: string | URL;
  /** One codemod's file or folder. */
  codemod?: string | URL;
  /** A function that edits the files under `options.projectRoot`. It may return `{ warnings }`. */
  run?(options: { projectRoot: string }): unknown;
  /** `0` runs a pack or a codemod in the test's own process: quicker, and open to a debugger. */
  workers?: number;
}

type Engine = typeof import('@modlift/engine');

/** The absolute form of a path or a file URL. */
export function toPath(location: string | URL): string {
  return location instanceof URL ? fileURLToPath(location) : resolve(location);
}

function listPackTasks(engine: Engine, folder: string, settings: FixtureSettings): Task[] {
  const { from = '0.0.0-0', to, only, options } = settings;
  const pack = engine.readPack(folder);
  const inRange = engine.selectCodemods(pack, {
    from,
    to: to ?? pack.codemods.at(-1)?.version ?? from,
  });
  const unknown = only?.find((uid) => !inRange.some((codemod) => codemod.uid === uid));
  if (unknown !== undefined || pack.codemods.length === 0) {
    throw new ModliftError(
      'codemod-not-found',
      `${folder} has no codemod ${unknown ?? 'at all'}.`,
      {
        hint: `The uids in this range are: ${inRange.map(({ uid }) => uid).join(', ') || 'none'}.`,
      },
    );
  }
  return inRange
    .filter(({ uid }) => only?.includes(uid) ?? true)
    .map((codemod) => ({ codemod, files: pack.files, options }));
}

function writeChanges(root: string, changes: Change[]): void {
  for (const { path, from, before } of changes) {
    if (before) rmSync(join(root, from ?? path));
  }
  writeTree(root, new Map(changes.flatMap(({ path, after }) => (after ? [[path, after]] : []))));
}

async function runInEngine(subject: Subject, root: string, settings: FixtureSettings) {
  const { pack, codemod, workers } = subject;
  const engine = await import('@modlift/engine');
  const tasks = codemod
    ? [{ codemod: engine.readCodemod(toPath(codemod)), options: settings.options }]
    : listPackTasks(engine, toPath(pack as string | URL), settings);

  const changeSet = new ChangeSet(root);
  const { problems } = await engine.runCodemods(changeSet, tasks, { workers });
  writeChanges(root, changeSet.changes());
  return problems;
}

/** Runs the subject once over the files in a folder, and gives its problems. */
export async function runSubject(
  subject: Subject,
  projectRoot: string,
  settings: FixtureSettings,
): Promise<Problem[]> {
  if (!subject.run) return runInEngine(subject, projectRoot, settings);

  const result = await subject.run({ ...settings.options, projectRoot });
  const warnings = (result as { warnings?: Problem[] } | undefined)?.warnings ?? [];
  return warnings.map((warning) => ({ ...warning, severity: 'warning' }));
}
