import { join, relative } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { checkEdit } from '../checks/check-edit.js';
import { checkSyntax } from '../checks/check-syntax.js';
import { brokenEdit, unparsableFile } from '../checks/findings.js';
import { languageOf } from '../checks/languages.js';
import { findReading } from '../checks/readings.js';
import type { KindOptions, Source, TransformContext, Transformer } from '../kinds/kind.js';
import type { Modules } from '../loading/compile-ahead.js';
import type { Finding } from '../positions/finding.js';
import { fromBlock } from '../positions/position.js';
import { describeError, Stopped, toFinding } from './failures.js';
import type { LoadedStep } from './load-step.js';
import type { StepOutcome, Supervisor } from './step.js';
import { findParts, transformFile, type Part } from './transform-file.js';
import { toWarningFinding } from './warnings.js';

/** What all the steps of a run share. */
export interface Setting {
  root: string;
  steps: LoadedStep[];
  modules: Modules;
  supervisor: Supervisor;
  options: KindOptions;
}

/** A step's outcome, with the new text where that will have bytes. */
export type TextOutcome = Omit<StepOutcome, 'bytes'> & { text?: string };

function createContext({ cwd, options }: LoadedStep, said: Partial<StepOutcome>): TransformContext {
  return {
    cwd,
    options,
    stats(name, quantity) {
      (said.stats ??= []).push([String(name), typeof quantity === 'number' ? quantity : 1]);
    },
    report(message) {
      (said.reports ??= []).push(String(message));
    },
  };
}

/** An extension that was asked for by name, such as `.es6`, is likely the kind's own language. */
function findFallback(transformer: Transformer): Transformer['check'] {
  if (transformer.check) return transformer.check.bind(transformer);
  const [language = ''] = transformer.languages;
  return ({ path, text }, before) => {
    const fault = checkSyntax({ path, text, language }, true);
    return fault && !checkSyntax({ path, text: before, language }, true) ? fault : undefined;
  };
}

function findUnparsable(
  path: string,
  file: Source,
  parts: Part[],
  { parse }: Transformer,
): Finding | undefined {
  for (const part of parts) {
    const fault = checkSyntax(part, true);
    if (!fault || findReading(part, parse, false)) continue;
    return unparsableFile(path, file.text, fromBlock(fault, file.text, part.start));
  }
  return undefined;
}

/** Runs one codemod on one file's text, and checks its edit. */
export async function runStep(
  { root, modules, supervisor, options }: Setting,
  step: LoadedStep,
  path: string,
  text: string,
): Promise<TextOutcome> {
  const transformer = step.transformer as Transformer;
  if (step.wants.needs?.some((word) => text.includes(word)) === false) return { status: 'skipped' };
  if (transformer.couldAct?.(text) === false) return { status: 'unmodified' };

  const location = join(root, path);
  const shown = step.relativePaths ? relative(step.cwd, location) : location;
  const file = { path: shown, text, language: languageOf(path) };
  const parts = findParts(file, transformer.languages);
  const said: Partial<StepOutcome> = {};

  try {
    const result = await supervisor.watch(step.index, async () => {
      const made = await transformFile(transformer, file, parts, createContext(step, said));
      // A promise that the codemod left to reject gets its turn to, before the edit is trusted.
      if (made.text !== undefined && made.text !== text) await setImmediate();
      return made;
    });
    const basis = { text };
    const findings = result.warnings.map((warning) => toWarningFinding(warning, path, basis));
    if (findings.length > 0) said.findings = findings;
    if (result.text === undefined) return { ...said, status: 'skipped' };
    if (result.text === text) return { ...said, status: 'unmodified' };

    supervisor.beat(step.index);
    const after = { ...file, text: result.text };
    const rejection = await checkEdit(file, after, {
      check: findFallback(transformer),
      parse: transformer.parse,
    });
    if (rejection) {
      const finding = rejection.wasBroken
        ? unparsableFile(path, text, rejection.fault)
        : brokenEdit(path, after.text, rejection.fault);
      return { ...said, status: 'error', findings: [...findings, finding] };
    }

    if (options.sourceMaps && result.map) {
      said.map = typeof result.map === 'string' ? result.map : JSON.stringify(result.map);
    }
    return { ...said, status: 'ok', text: after.text, replacements: result.replacements };
  } catch (error) {
    const unparsable =
      error instanceof Stopped ? undefined : findUnparsable(path, file, parts, transformer);
    if (unparsable) return { ...said, status: 'error', findings: [unparsable] };
    const failure = await describeError(error, modules);
    return { ...said, status: 'error', findings: [toFinding(failure, path)] };
  }
}
