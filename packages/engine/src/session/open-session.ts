import { resolve } from 'node:path';
import { ChangeSet, decodeText, ModliftError, type Problem } from '@modlift/files';
import { toRelativePath } from '@modlift/files/internal';
import type { FileOutcome, Step, StepOutcome, Wants } from '../chain/step.js';
import { toTitle } from '../codemods/codemod-name.js';
import { readCodemod } from '../codemods/read-codemod.js';
import { placeFindings } from '../positions/place-findings.js';
import { composeSourceMaps } from '../run/finish.js';
import { Ledger } from '../run/ledger.js';
import { selectFiles } from '../run/select-files.js';
import { startPool } from '../run/start-pool.js';
import type { Session, SessionOptions } from './create-session.js';

function describe(given: SessionOptions['codemods'][number]): Pick<Step, 'codemod' | 'exports'> {
  if (typeof given === 'string') return { codemod: readCodemod(given) };
  if ('uid' in given) return { codemod: given };
  const uid = given.name || 'anonymous';
  return {
    codemod: { uid, title: toTitle(uid), kind: 'code', path: uid },
    exports: { default: given },
  };
}

function toError({ code, message, hint, path, codemod }: Problem): ModliftError {
  return new ModliftError(code, `${path} (${codemod}): ${message}`, { hint });
}

/** Does the work of `createSession`. */
export async function openSession(cwd: string, settings: SessionOptions): Promise<Session> {
  const { codemods, options = {}, sourceMaps, onProblem } = settings;
  const steps = codemods.map((given) => ({ ...describe(given), cwd, options }));
  const whole = steps.find(({ codemod }) => codemod.kind === 'project');
  if (whole) {
    throw new ModliftError('invalid-codemod', `${whole.codemod.uid} works on a whole project.`, {
      hint: 'A session takes one file at a time. Use runCodemods.',
    });
  }
  const pool = startPool(cwd, steps, { ...settings, workers: 0 }, () => {});
  const { wants } = await pool.ready(0);
  const toPath = (given: string) => toRelativePath(cwd, resolve(cwd, given));

  async function transform(path: string, original: Uint8Array) {
    const chosen = [...steps.keys()].filter(
      (step) => selectFiles(steps[step] as Step, [path], wants[step] as Wants).length > 0,
    );
    const jobs = [{ path, steps: chosen, bytes: original }];
    const reply = (await pool.request(0, 'files', { jobs })) as { outcomes: [FileOutcome] };

    const ledger = new Ledger(steps, undefined);
    let state = { bytes: original, mode: 0o644 };
    for (const [index, step] of chosen.entries()) {
      const outcome = reply.outcomes[0].steps[index] as StepOutcome;
      const before = state;
      state = { ...state, bytes: outcome.bytes ?? state.bytes };
      ledger.recordFile(step, path, outcome, outcome.bytes && { path, before, after: state });
    }
    const problems = placeFindings(ledger.findings, () => decodeText(state.bytes).text);
    return { bytes: state.bytes, problems, ledger };
  }

  return {
    async run(source, given) {
      const [path, original] = [toPath(given), Buffer.from(source)];
      const { bytes, problems, ledger } = await transform(path, original);
      const map = sourceMaps && (await composeSourceMaps(ledger)).get(path);
      return {
        code: bytes === original ? source : Buffer.from(bytes).toString(),
        problems,
        replacements: Object.fromEntries(ledger.replacements.map(({ old, fresh }) => [old, fresh])),
        ...(map && { map }),
      };
    },

    async runFile(given) {
      const [path, changeSet] = [toPath(given), new ChangeSet(cwd)];
      const before = changeSet.read(path);
      if (!before) {
        throw new ModliftError('missing-file', `${given} does not exist.`, {
          hint: `Paths start from ${cwd}.`,
        });
      }
      const { bytes, problems } = await transform(path, before.bytes);
      for (const problem of problems) {
        if (onProblem) onProblem(problem);
        else if (problem.severity === 'error') throw toError(problem);
      }
      changeSet.write(path, bytes);
      return changeSet.changes()[0];
    },
  };
}
