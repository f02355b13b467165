import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createProject, readFile } from '../../../../../test/support/project.js';
import { applyCodemod, runNode } from './run.js';

/**
 * Converts a project, and checks that its main.js prints the same afterwards and that a second
 * run changes nothing. `staying` names the files that are to become .cjs.
 */
export async function expectSameOutput(files, { staying = [], ...task } = {}) {
  const root = createProject({ 'package.json': { name: 'app', private: true }, ...files });
  const before = runNode(root, 'main.js');
  expect(before).toMatchObject({ status: 0, stdout: expect.stringMatching(/./) });

  const { reports, errors } = await applyCodemod('cjs-to-esm', root, task);
  const main = ['main.js', 'main.mjs', 'main.cjs'].find((name) => existsSync(join(root, name)));
  expect(errors).toEqual([]);
  expect(runNode(root, main)).toEqual(before);

  const renamed = readdirSync(root, { recursive: true }).filter(
    (path) => path.endsWith('.cjs') && !(path in files),
  );
  expect(renamed.sort()).toEqual(staying.map((name) => `${name}.cjs`));
  expect((await applyCodemod('cjs-to-esm', root, task)).changes).toEqual([]);
  return { root, reports, read: (path) => readFile(root, path) };
}
