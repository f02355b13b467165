import { ModliftError } from '@modlift/files';
import { isYaml } from '../codemods/codemod-name.js';
import type { Codemod } from '../codemods/codemod.js';
import { fileKinds } from '../kinds/index.js';
import type { KindOptions, Transformer } from '../kinds/kind.js';
import type { Exports, Loader } from '../loading/loader.js';
import type { Step, Wants } from './step.js';

export interface LoadedStep extends Step {
  index: number;
  exports: Exports;
  wants: Wants;
  /** Missing for a `project` codemod. */
  transformer: Transformer | undefined;
}

function refuse({ path }: Codemod, cause: string, hint: string): never {
  throw new ModliftError('invalid-codemod', `${path} ${cause}.`, { hint });
}

function readList(exports: Exports, name: string, codemod: Codemod): string[] | undefined {
  const value = exports[name] ?? (exports.default as Exports | undefined)?.[name];
  const list: unknown[] = [value ?? []].flat();
  if (list.length === 0) return undefined;
  if (list.every((item) => typeof item === 'string' && item !== '')) {
    return list as string[];
  }
  refuse(codemod, `exports an invalid "${name}"`, 'Make it a list of strings, or leave it out.');
}

async function createTransformer(
  exports: Exports,
  codemod: Codemod,
  options: KindOptions,
): Promise<Transformer | undefined> {
  if (codemod.kind !== 'project') {
    const { kind } = await fileKinds[codemod.kind]();
    return kind(exports, codemod, options);
  }
  if (typeof exports.default === 'function') return undefined;
  refuse(codemod, 'exports no transform', 'Make a function (project) its default export.');
}

/** Imports a step's codemod, and lets it refuse its options. */
export async function loadStep(
  step: Step,
  index: number,
  loader: Loader,
  options: KindOptions,
): Promise<LoadedStep> {
  const { codemod } = step;
  const exports = step.exports ?? (isYaml(codemod.path) ? {} : await loader.import(codemod.path));
  const transformer = await createTransformer(exports, codemod, options);
  transformer?.checkOptions?.(step.options);
  if (typeof exports.checkOptions === 'function') await exports.checkOptions(step.options);

  const wants = {
    languages: transformer?.languages ?? [],
    files: readList(exports, 'files', codemod),
    needs: readList(exports, 'needs', codemod),
  };
  return { ...step, index, exports, wants, transformer };
}
