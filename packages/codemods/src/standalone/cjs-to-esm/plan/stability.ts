import { createRequire } from 'node:module';
import type { IsStable } from '../analysis/effects.js';
import { listFixedNames } from '../analysis/export-names.js';
import { findExports } from '../analysis/exports.js';
import { identify, moduleOf, type Module, type Request } from '../graph/module.js';

/** Built-in modules that print a warning when they are loaded. */
const NOISY = /^(_|sys$|punycode$|wasi$|sqlite$)/;

function isBuiltinName(builtin: string, name: string): boolean {
  // The members of `process` change as the program runs.
  if (NOISY.test(builtin) || builtin === 'process') return false;
  return Object.keys(createRequire(import.meta.url)(`node:${builtin}`)).includes(name);
}

/** Tells the names that `import { name }` can stand for: they exist, and nothing changes them. */
export function createIsStable(modules: Module[]): IsStable {
  const changers = modules
    .flatMap((module) => module.requests)
    .filter(({ use, kind }) => kind === 'require' && (use.isExposed || use.writes.size > 0));
  const fixed = new Map<Module, string[]>();

  function isOffered(request: Request, name: string): boolean {
    const { target } = request;
    if (target.type === 'builtin') return isBuiltinName(target.name, name);
    if (target.type === 'package') return target.installed?.names.has(name) ?? false;
    const module = moduleOf(request);
    if (!module) return false;
    if (!fixed.has(module)) fixed.set(module, listFixedNames(module, findExports(module)));
    return fixed.get(module)?.includes(name) ?? false;
  }

  return (request, name) =>
    isOffered(request, name) &&
    !changers.some(
      (other) =>
        identify(other) === identify(request) &&
        (other.use.isExposed || other.use.writes.has(name)),
    );
}
