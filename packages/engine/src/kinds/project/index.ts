import { ChangeSet, type Change } from '@modlift/files';
import { toRelativePath } from '@modlift/files/internal';
import { describeError, toFinding } from '../../chain/failures.js';
import type { LoadedStep } from '../../chain/load-step.js';
import type { Setting } from '../../chain/run-step.js';
import type { Finding } from '../../positions/finding.js';
import type { FileStatus } from '../../run/run.js';
import { checkChange, withoutEdit } from './check-changes.js';
import { createProject } from './create-project.js';
import type { ProjectTransform } from './staged-project.js';
import { Workbench } from './workbench.js';

/** What a `project` codemod did. Its files are those that it read or changed. */
export interface ProjectOutcome {
  changes: Change[];
  findings: Finding[];
  statuses: [path: string, status: FileStatus][];
}

async function collect(
  bench: Workbench,
  grammarFolders: string[] | undefined,
  onProgress: () => void,
): Promise<ProjectOutcome> {
  const { changeSet, findings, seen, skipped } = bench;
  const changes: Change[] = [];
  const statuses = new Map<string, FileStatus>();
  for (const path of seen.keys()) statuses.set(path, 'unmodified');
  for (const path of skipped) statuses.set(path, 'skipped');

  for (const change of changeSet.checkpoint()) {
    onProgress();
    const finding = await checkChange(changeSet.root, change, grammarFolders);
    changes.push(...(finding ? withoutEdit(change) : [change]));
    statuses.set(change.path, finding ? 'error' : 'ok');
    if (finding) findings.push(finding);
  }
  return { changes, findings, statuses: [...statuses].sort(([a], [b]) => (a < b ? -1 : 1)) };
}

/** Runs a `project` codemod on a copy of what is staged. If it fails, none of its changes are kept. */
export async function runProjectStep(
  { root, steps, modules, supervisor, options }: Setting,
  request: { step: number; paths: string[]; staged: Change[] },
): Promise<ProjectOutcome> {
  const step = steps[request.step] as LoadedStep;
  const beat = () => supervisor.beat(step.index);
  const changeSet = new ChangeSet(root);
  changeSet.stage(request.staged);
  changeSet.checkpoint();
  const bench = new Workbench(changeSet, beat);

  try {
    await supervisor.watch(step.index, async () => {
      const pending: Promise<unknown>[] = [];
      const transform = step.exports.default as ProjectTransform;
      await transform(createProject(bench, step, request.paths, pending));
      await Promise.allSettled(pending);
      // A promise that the codemod left to reject gets its turn to.
      await new Promise(setImmediate);
    });
  } catch (error) {
    const findings = [toFinding(await describeError(error, modules))];
    const folder = toRelativePath(root, step.cwd) || '.';
    return { changes: [], findings, statuses: [[folder, 'error']] };
  }
  return collect(bench, options.grammarFolders, beat);
}
