import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { encodeText } from '@modlift/files';
import { assertSize, openText, skippedFile } from '../checks/open-text.js';
import type { LoadedStep } from './load-step.js';
import { runStep, type Setting } from './run-step.js';
import type { FileJob, FileOutcome, StepOutcome } from './step.js';

function readWithinLimit(path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    assertSize(size);
    const bytes = Buffer.allocUnsafe(size);
    // A short read is rare, and `readFileSync` would cost every file a second `fstat`.
    return readSync(descriptor, bytes, 0, size, 0) === size ? bytes : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Takes one file through its steps, each on what the last one left. */
export async function runChain(setting: Setting, job: FileJob): Promise<FileOutcome> {
  let original: Uint8Array;
  let opened: ReturnType<typeof openText>;
  try {
    original = job.bytes ?? readWithinLimit(join(setting.root, job.path));
    opened = openText(original);
  } catch (error) {
    const findings = [skippedFile(job.path, error)];
    return { steps: job.steps.map(() => ({ status: 'skipped', findings })) };
  }
  let { text } = opened;

  async function take(step: LoadedStep): Promise<StepOutcome> {
    const failure = job.failures?.get(step.index);
    if (failure) return { status: 'error', findings: [failure] };

    const { text: edited, ...outcome } = await runStep(setting, step, job.path, text);
    if (edited === undefined) return outcome;
    try {
      const bytes = encodeText(edited, opened.format);
      text = edited;
      return { ...outcome, bytes };
    } catch (error) {
      const findings = [...(outcome.findings ?? []), skippedFile(job.path, error)];
      return { status: 'skipped', stats: outcome.stats, reports: outcome.reports, findings };
    }
  }

  const steps: StepOutcome[] = [];
  for (const index of job.steps) steps.push(await take(setting.steps[index] as LoadedStep));
  return { steps, original: steps.some(({ bytes }) => bytes) ? original : undefined };
}
