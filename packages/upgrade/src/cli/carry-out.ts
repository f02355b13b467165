import { applyPlan, type ApplyOptions } from '../apply/apply-plan.js';
import { checkReady } from '../apply/check-ready.js';
import { hasWork, previewPlan, type Result } from '../apply/result.js';
import type { Plan } from '../plan/plan.js';
import { resultToJson } from '../report/json.js';
import { formatEnding } from '../report/text/ending.js';
import { formatCodemods, formatHead } from '../report/text/plan.js';
import { formatProblems } from '../report/text/problems.js';
import { writeReport } from '../report/write-report.js';
import { type Ending, exitCodes } from './command.js';
import { explainFailure } from './explain-failure.js';
import type { Flags } from './flags.js';
import { showChanges } from './show-changes.js';
import type { Terminal } from './terminal.js';
import { watchWork } from './watch-work.js';

/** The flags that say what becomes of a plan. */
export type WritingFlags = Partial<
  Pick<
    Flags<'upgrade'>,
    'dry' | 'check' | 'report' | 'yes' | 'allow-dirty' | 'verify' | 'keep-on-failure' | 'commit'
  >
>;

const notConfirmed = {
  code: 'not-confirmed',
  message: 'Nothing was written, since modlift cannot ask here.',
  hint: 'Pass --yes to apply the plan, or --dry to only show it.',
};

/** Shows a plan, asks, applies it and says how it ended. Every command that writes ends here. */
export async function carryOut(
  plan: Plan,
  flags: WritingFlags,
  terminal: Terminal,
  show: (plan: Plan, terminal: Terminal) => void = showPlan,
): Promise<Ending> {
  const options = toApplyOptions(flags);
  const wouldWrite = !flags.dry && !flags.check && hasWork(plan);
  const mustAsk = wouldWrite && !flags.yes;
  // Better to refuse now than after the user has read the diff and agreed.
  if (mustAsk) await checkReady(plan, options);

  terminal.endProgress();
  show(plan, terminal);
  terminal.print(formatProblems(plan.problems, plan.root, terminal.style));
  let result = previewPlan(plan);
  const toJson = (): object => resultToJson(result);
  await writeReports(flags.report, result);

  if (mustAsk && !terminal.canAsk) {
    return { exitCode: exitCodes.wrongUsage, error: notConfirmed, toJson };
  }
  if (mustAsk) await (await import('./prompts.js')).confirmPlan();
  if (wouldWrite) {
    try {
      result = await watchWork(terminal, (watch) => applyPlan(plan, { ...options, ...watch }));
    } catch (error) {
      return {
        ...explainFailure(error, terminal),
        toJson: () => ({ ...toJson(), outcome: 'failed' }),
      };
    }
    await writeReports(flags.report, result);
  }

  terminal.print(formatEnding(result, terminal.style));
  return { exitCode: decideExitCode(plan, flags), toJson };
}

function showPlan(plan: Plan, terminal: Terminal): void {
  terminal.print(formatHead(plan, terminal.style));
  showChanges(plan.changes, terminal);
  terminal.print(formatCodemods(plan.codemods, terminal.style));
}

export function toApplyOptions(flags: WritingFlags): ApplyOptions {
  return {
    allowDirty: flags['allow-dirty'],
    mayBeDirty: flags.report,
    verify: flags.verify,
    keepOnFailure: flags['keep-on-failure'],
    commit: flags.commit,
  };
}

async function writeReports(paths: string[] | undefined, result: Result): Promise<void> {
  for (const path of paths ?? []) await writeReport(path, result);
}

function decideExitCode(plan: Plan, { check }: WritingFlags): number {
  if (check && hasWork(plan)) return exitCodes.failed;
  const hasFailures = plan.problems.some(({ severity }) => severity === 'error');
  return hasFailures ? exitCodes.needsPerson : exitCodes.done;
}
