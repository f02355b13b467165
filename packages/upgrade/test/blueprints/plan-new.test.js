import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, readFile, snapshot } from '../../../../test/support/project.js';
import { planNew } from '../../src/blueprints/plan-new.js';
import { apply, toConfig } from './apply.js';

const starter = {
  'starter/blueprint.config.ts': toConfig({
    options: { name: {}, port: { default: 80 } },
    nextSteps: ['Enjoy.'],
  }),
  'starter/src/__name__.txt': '<%= options.name %>:<%= options.port %>\n',
};
const create = (cwd, options) =>
  planNew({ blueprint: './starter', folder: 'app', answers: { name: 'a' }, cwd, ...options });
const listPaths = ({ changes }) => changes.map(({ path }) => path);

test('plans the files and a record, and writes nothing', async () => {
  const cwd = createProject(starter);
  const plan = await create(cwd, { ask: async () => '8080' });
  expect(existsSync(join(cwd, 'app'))).toBe(false);
  expect(plan.problems).toEqual([{ severity: 'notice', code: 'next-step', message: 'Enjoy.' }]);

  await apply(plan);
  expect(readFile(cwd, 'app/src/a.txt')).toBe('a:8080\n');
  expect(JSON.parse(readFile(cwd, 'app/.modlift-blueprint.json'))).toEqual({
    version: 1,
    source: '../starter',
    answers: { name: 'a', port: 8080 },
    files: { 'src/a.txt': { lines: expect.stringMatching(/^.{6}$/) } },
  });
});

test('overwrites nothing without force', async () => {
  const cwd = createProject({ ...starter, 'app/src/a.txt': 'mine', 'app/other.txt': 'mine' });
  await expect(create(cwd)).rejects.toThrow('This would overwrite src/a.txt.');

  await apply(create(cwd, { force: true }));
  expect([readFile(cwd, 'app/src/a.txt'), readFile(cwd, 'app/other.txt')]).toEqual([
    'a:80\n',
    'mine',
  ]);
  expect((await create(cwd)).changes).toEqual([]);
});

test('takes any option when the blueprint declares none', async () => {
  const cwd = createProject({
    'starter/a': '<%= options.tests ? "yes" : "no" %> <%= options.name %>',
  });
  await apply(create(cwd, { blueprint: 'starter', answers: { tests: 'false', name: 'b' } }));
  expect(readFile(cwd, 'app/a')).toBe('no b');
});

test('follows the package.json of a folder to its blueprint', async () => {
  const cwd = createProject({
    ...starter,
    'package.json': { modlift: { blueprint: './starter' } },
  });
  expect(listPaths(await create(cwd, { blueprint: '.' }))).toContain('src/a.txt');
});

test.each([
  [{ answers: { name: '../../out' } }, 'unsafe-path'],
  [{ answers: {} }, 'missing-answer'],
  [{ answers: { name: 'a', prot: '1' } }, 'unknown-option'],
  [{ blueprint: './startre' }, 'blueprint-not-found'],
  [{ blueprint: 'templates/app' }, 'blueprint-not-found'],
  [{ blueprint: '' }, 'blueprint-not-found'],
  [{ blueprint: './file.txt' }, 'blueprint-not-found'],
  [{ folder: 'file.txt' }, 'path-taken'],
  [{ folder: 'file.txt/app' }, 'path-taken'],
  [{ folder: 'starter/app' }, 'project-in-blueprint'],
])('refuses %j', async (options, code) => {
  const cwd = createProject({ ...starter, 'file.txt': '' });
  const before = snapshot(cwd);
  await expect(create(cwd, options)).rejects.toMatchObject({ name: 'ModliftError', code });
  expect(snapshot(cwd)).toEqual(before);
});

test('refuses to write through a link that leaves the project', async () => {
  const cwd = createProject({ ...starter, 'app/a': '', 'outside/a': '' });
  symlinkSync('../outside', join(cwd, 'app/src'));
  await expect(create(cwd, { force: true })).rejects.toThrow('leads out of the project');
});

describe('effects', () => {
  const generator = (to) => ({
    [`starter/${to}`]: 'export const <%= options.name %> = 1;\n',
    'starter/blueprint.config.ts': toConfig({
      record: false,
      effects: [{ nearest: 'index.ts', to, edits: [{ type: 'add-export', from: '__path__.js' }] }],
    }),
  });
  const app = { 'app/package.json': {}, 'app/src/index.ts': "export * from './old.js';\n" };
  const exported = "export * from './old.js';\nexport * from './ui/a.js';\n";

  test('export a new component from the nearest index.ts', async () => {
    const cwd = createProject({ ...app, ...generator('src/ui/__name__.ts') });
    expect(listPaths(await apply(create(cwd)))).toEqual(['src/index.ts', 'src/ui/a.ts']);
    expect(readFile(cwd, 'app/src/index.ts')).toBe(exported);
  });

  test('reach above the folder, as far as its package', async () => {
    const cwd = createProject({ ...app, ...generator('__name__.ts') });
    const plan = await apply(create(cwd, { folder: 'app/src/ui' }));
    expect(plan.root).toBe(join(cwd, 'app'));
    expect(readFile(cwd, 'app/src/index.ts')).toBe(exported);
  });

  test('are reported when their file is not in the package', async () => {
    const cwd = createProject({
      'index.ts': '',
      'app/package.json': {},
      ...generator('__name__.ts'),
    });
    const plan = await create(cwd);
    expect(listPaths(plan)).toEqual(['a.ts']);
    expect(plan.problems).toMatchObject([{ severity: 'warning', code: 'target-missing' }]);
  });
});
