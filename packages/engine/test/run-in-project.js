import { join } from 'node:path';
import { readCodemod, runCodemods } from '@modlift/engine';
import { ChangeSet } from '@modlift/files';
import { createProject } from '../../../test/support/project.js';

/**
 * Runs codemods, given as `{ fileName: source }`, in order over a new project, in this thread
 * unless `workers` says otherwise. `beside` holds more files for the codemods' folder.
 */
export async function runInProject(files, codemods, { task, tasks, beside, ...options } = {}) {
  const root = createProject(files);
  const folder = createProject({ ...codemods, ...beside });
  const changeSet = new ChangeSet(root);
  const all = Object.keys(codemods).flatMap((name) =>
    (tasks ?? [task]).map((settings) => ({
      codemod: readCodemod(join(folder, name)),
      ...settings,
    })),
  );
  const result = await runCodemods(changeSet, all, { workers: 0, ...options });
  return { ...result, root, folder, changeSet, read: (path) => changeSet.readText(path) };
}

/** The source of a codemod that replaces text. */
export function replacing(old, fresh) {
  const [from, to] = [old, fresh].map((text) => JSON.stringify(text));
  return `module.exports = ({ source }) => source.replaceAll(${from}, ${to});`;
}

/** `count` small scripts, called `f000.js` and so on. */
export function manyFiles(count) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`f${String(n).padStart(3, '0')}.js`, `old(${n});\n`]),
  );
}
