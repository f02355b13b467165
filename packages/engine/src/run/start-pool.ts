import { dirname, resolve } from 'node:path';
import { ModliftError } from '@modlift/files';
import type { Step } from '../chain/step.js';
import { compileAhead } from '../loading/compile-ahead.js';
import { Pool } from '../workers/pool.js';
import type { Notice } from '../workers/protocol.js';
import type { RunOptions } from './run.js';

export const defaultTimeout = 30_000;

function checkOptions({ timeout = defaultTimeout, workers = 0 }: RunOptions): void {
  if (!(timeout > 0 && timeout < 2 ** 31)) {
    throw new ModliftError('invalid-options', `The time limit cannot be ${timeout} ms.`, {
      hint: 'Give a positive time, of less than 24 days.',
    });
  }
  if (!Number.isInteger(workers) || workers < 0) {
    throw new ModliftError('invalid-options', `There cannot be ${workers} workers.`, {
      hint: 'Give a whole number, or 0 to run codemods in this process.',
    });
  }
}

/** Starts a first worker, and compiles the steps' codemods while it boots. */
export function startPool(
  root: string,
  steps: Step[],
  options: RunOptions,
  onLateFailure: (notice: Extract<Notice, { type: 'late-failure' }>) => void,
): Pool {
  checkOptions(options);
  const { accelerate, defaultParser, parser, parserConfig, sourceMaps, onOutput } = options;
  const folders = steps.flatMap(({ cwd, codemod }) => [cwd, dirname(resolve(codemod.path))]);
  const grammarFolders = [...new Set([root, ...folders])];
  const kindOptions = {
    accelerate,
    defaultParser,
    parser,
    parserConfig,
    sourceMaps,
    grammarFolders,
  };
  const kinds = new Set(steps.map(({ codemod }) => codemod.kind));
  kinds.delete('project');
  const entries = steps.filter((step) => !step.exports).map(({ codemod }) => codemod.path);

  const pool = new Pool({
    kinds: [...kinds],
    setup: Promise.resolve(entries)
      .then(compileAhead)
      .then((modules) => ({ root, steps, modules, options: kindOptions })),
    isInline: options.workers === 0,
    timeout: options.timeout ?? defaultTimeout,
    onNotice(notice) {
      if (notice.type === 'late-failure') return onLateFailure(notice);
      const codemod = steps[notice.step]?.codemod.uid ?? '';
      onOutput?.({ codemod, stream: notice.stream, text: notice.text });
    },
  });
  void pool.ready(0);
  return pool;
}
