// test/tutorials installs what these blueprints make, and runs its tests.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createProject, readFile, snapshot, writeFiles } from '../../../../test/support/project.js';
import { planNew } from '../../src/blueprints/plan-new.js';
import { planSync } from '../../src/blueprints/plan-sync.js';
import { apply } from './apply.js';

const repository = join(import.meta.dirname, '../../../..');
const readSpec = (root) => JSON.parse(readFile(root, 'package.json')).devDependencies.modlift;

function linkPackages(folder, names) {
  mkdirSync(join(folder, 'node_modules'));
  for (const name of names) {
    const target = name === 'modlift' ? repository : join(repository, 'node_modules', name);
    symlinkSync(target, join(folder, 'node_modules', name));
  }
}

test('a project gets a copy of modlift that names no path of this machine, until it has a spec', async () => {
  const folder = createProject();
  await apply(planNew({ blueprint: 'codemod', folder }));

  const tarball = gunzipSync(readFileSync(join(folder, readSpec(folder).replace('file:', ''))));
  expect(tarball.includes('package/dist/tests/src/index.js')).toBe(true);
  expect([tarball, ...snapshot(folder).values()].some((file) => file.includes(repository))).toBe(
    false,
  );
  expect((await planSync({ projectPath: folder })).changes).toEqual([]);

  await apply(planSync({ projectPath: folder, answers: { modlift: '^1.0.0' } }));
  expect(readSpec(folder)).toBe('^1.0.0');
  expect(existsSync(join(folder, 'vendor'))).toBe(false);
});

test.each([{ library: "a'b" }, { name: 'My Pack' }, { version: '2' }])(
  'the pack refuses %j',
  async (answers) => {
    const planning = planNew({ blueprint: 'pack', folder: createProject(), answers });
    await expect(planning).rejects.toMatchObject({ code: 'invalid-answer' });
  },
);

test("the blueprints' configs and the pack's codemods type-check", async () => {
  const folder = createProject();
  await apply(
    planNew({ blueprint: 'pack', folder, answers: { modlift: '*', library: '@acme/core' } }),
  );
  linkPackages(folder, ['modlift', '@types']);
  writeFiles(folder, {
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        types: ['node'],
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      },
      include: ['codemods', join(repository, 'packages/codemods/blueprints/*/blueprint.config.ts')],
    },
  });

  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test("the codemod's bundle runs with only the dependencies that it declares", async () => {
  const folder = createProject();
  await apply(planNew({ blueprint: 'codemod', folder, answers: { modlift: '*' } }));
  const { dependencies } = JSON.parse(readFile(folder, 'package.json'));
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' });

  linkPackages(folder, ['modlift', 'esbuild']);
  node('build.js');
  rmSync(join(folder, 'node_modules'), { recursive: true });
  linkPackages(folder, Object.keys(dependencies));

  const fixture = join(folder, 'tests/fixtures/new-project');
  node('dist/cli.js', '--root', join(fixture, 'input'), '--single-quote');
  expect(snapshot(join(fixture, 'input'))).toEqual(snapshot(join(fixture, 'output')));
});
