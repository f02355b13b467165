import { posix } from 'node:path';
import type { StagedProject } from '@modlift/engine';
import { parseScript, type Script } from '../../../syntax/parse-script.js';
import { findGlobals } from '../../tree/variables.js';
import { findRunningFunctions } from '../analysis/load-time.js';
import { findPackage, listCommands, type Package } from '../packages/package.js';
import { COMMONJS_VARIABLES, type Module } from './module.js';

function parse(project: StagedProject, path: string): Script | undefined {
  try {
    return parseScript(project.read(path), path);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    project.warn({
      path,
      line: loc?.line ?? 1,
      message: `This file cannot be read as JavaScript, so it is not converted: ${message}`,
      hint: 'Mend it and run the codemod again. If it is CommonJS, it can also be renamed to .cjs.',
    });
    return undefined;
  }
}

function isCommonJs({ path, file }: Script, globals: Module['globals'], owner: Package): boolean {
  if (path.endsWith('.cjs')) return true;
  if (path.endsWith('.mjs') || file.program.sourceType === 'module') return false;
  if (owner.manifest.type !== 'module') return true;

  // The type may have been set ahead of the code. A file that tests for CommonJS does without it.
  const uses = COMMONJS_VARIABLES.flatMap((name) => globals.get(name) ?? []);
  const isTest = uses.some((use) => use.parentPath.isUnaryExpression({ operator: 'typeof' }));
  return uses.length > 0 && !isTest;
}

/** Whether a file has no extension, and is a command that Node runs. */
function isCommand(project: StagedProject, path: string, owner: Package): boolean {
  if (posix.extname(path) !== '') return false;
  if (!listCommands(owner).includes(path) && !/(^|\/)(bin|scripts)\/[^/]+$/.test(path)) {
    return false;
  }
  try {
    return /^#!.*\bnode\b/.test(project.read(path));
  } catch {
    return false;
  }
}

/** Parses each JavaScript file among `files`, and reports those that do not parse. */
export function readModules(
  project: StagedProject,
  files: string[],
  packages: Package[],
): Module[] {
  const selected = new Set(project.list());
  return files.flatMap((path) => {
    const owner = findPackage(packages, path);
    if (!/\.([cm]?js|jsx)$/.test(path) && !isCommand(project, path, owner)) return [];

    const isSelected = selected.has(path);
    const script = parse(isSelected ? project : { ...project, warn: () => {} }, path);
    if (!script) return [];

    const globals = findGlobals(script.program);
    return {
      path,
      script,
      isCommonJs: isCommonJs(script, globals, owner),
      isSelected,
      globals,
      running: findRunningFunctions(script.program),
      requests: [],
      dependents: [],
    };
  });
}
