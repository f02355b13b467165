import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, readFile, writeFiles } from '../../../../test/support/project.js';
import { planNew } from '../../src/blueprints/plan-new.js';
import { planSync } from '../../src/blueprints/plan-sync.js';
import { apply, toConfig } from './apply.js';

/** A project made from these templates. `release` swaps them for others, and leaves no trace of the old. */
async function start(templates, { answers, existing = {} } = {}) {
  const cwd = createProject();
  const app = join(cwd, 'app');
  const release = (files) => {
    rmSync(join(cwd, 'starter'), { recursive: true, force: true });
    writeFiles(join(cwd, 'starter'), files);
  };
  release(templates);
  writeFiles(app, existing);
  await apply(planNew({ blueprint: './starter', folder: 'app', answers, cwd }));
  return {
    cwd,
    app,
    release,
    sync: (options) => apply(planSync({ projectPath: app, cwd, ...options })),
  };
}

test("merges the blueprint's changes with the user's, and then has nothing to do", async () => {
  const { app, release, sync } = await start(
    {
      'package.json': { dependencies: { a: '1' } },
      'src/main.js': '// <%= options.name %>\n\none();\n',
      'dropped.txt': 'dropped',
      'unwanted.txt': 'unwanted',
    },
    { answers: { name: 'app' } },
  );
  writeFiles(app, {
    'package.json': { dependencies: { a: '1', b: '1' } },
    'src/main.js': '// mine\n\none();\n',
  });
  rmSync(join(app, 'unwanted.txt'));
  release({
    'package.json': { dependencies: { a: '1', c: '1' } },
    'src/main.js': '// <%= options.name %>\n\ntwo();\n',
    'added.txt': '<%= options.name %>',
    'unwanted.txt': 'unwanted',
  });

  expect((await sync({ projectPath: join(app, 'src') })).problems).toEqual([]);
  expect(JSON.parse(readFile(app, 'package.json')).dependencies).toEqual({
    a: '1',
    b: '1',
    c: '1',
  });
  expect(readFile(app, 'src/main.js')).toBe('// mine\n\ntwo();\n');
  expect(readFile(app, 'added.txt')).toBe('app');
  expect(['dropped.txt', 'unwanted.txt'].filter((path) => existsSync(join(app, path)))).toEqual([]);
  expect(await sync()).toMatchObject({ changes: [], problems: [{ code: 'up-to-date' }] });
});

test('reports a conflict once, and respects how it was resolved', async () => {
  const { app, release, sync } = await start({ a: 'title\none\n' });
  writeFiles(app, { a: 'title\nmine\n' });
  release({ a: 'title\ntwo\n' });

  expect((await sync()).problems).toMatchObject([{ severity: 'error', path: 'a', line: 2 }]);
  expect(readFile(app, 'a')).toBe(
    'title\n<<<<<<< project\nmine\n=======\ntwo\n>>>>>>> blueprint\n',
  );
  writeFiles(app, { a: 'title\nmine\n' });
  expect((await sync()).changes).toEqual([]);
});

test("keeps the user's binary file, and puts the blueprint's beside it", async () => {
  const { app, release, sync } = await start({ 'a.png': '\0one' });
  writeFiles(app, { 'a.png': '\0mine', 'a.png.blueprint': 'mine too' });
  release({ 'a.png': '\0two' });

  expect((await sync()).problems).toMatchObject([{ severity: 'error', path: 'a.png' }]);
  const paths = ['a.png', 'a.png.blueprint', 'a.png.blueprint.blueprint'];
  expect(paths.map((path) => readFile(app, path))).toEqual(['\0mine', 'mine too', '\0two']);
});

test('keeps an edited file that the blueprint dropped, and says so', async () => {
  const { app, release, sync } = await start({ a: 'one', b: '' });
  writeFiles(app, { a: 'mine' });
  release({ b: '' });

  expect((await sync()).problems).toMatchObject([{ severity: 'warning', path: 'a' }]);
  expect(readFile(app, 'a')).toBe('mine');
});

test("carries the user's changes along when a file moves", async () => {
  const { app, release, sync } = await start(
    { '__name__.js': '1\n2\n3\n' },
    { answers: { name: 'a' } },
  );
  writeFiles(app, { 'a.js': 'mine\n2\n3\n' });
  release({ 'src/__name__.js': '1\n2\n3\n4\n' });

  const { changes } = await sync({ answers: { name: 'b' } });
  expect(changes).toContainEqual(expect.objectContaining({ from: 'a.js', path: 'src/b.js' }));
  expect(readFile(app, 'src/b.js')).toBe('mine\n2\n3\n4\n');
});

test('lets a file become a folder, and a folder a file', async () => {
  const { app, release, sync } = await start({ config: 'one\n', 'docs/a': 'two\n' });
  release({ 'config/main': 'one\n', docs: 'three\n' });
  await sync();
  expect([readFile(app, 'config/main'), readFile(app, 'docs')]).toEqual(['one\n', 'three\n']);
});

test('asks only for new options, and forgets those that are gone', async () => {
  const config = (options) => ({ 'blueprint.config.js': toConfig({ options }) });
  const { app, release, sync } = await start(
    config({ kept: { default: 1 }, gone: { default: 1 } }),
  );
  release(config({ kept: { default: 2 }, fresh: {} }));

  await sync({ ask: async ({ name }) => `asked for ${name}` });
  const { answers } = JSON.parse(readFile(app, '.modlift-blueprint.json'));
  expect(answers).toEqual({ kept: 1, fresh: 'asked for fresh' });
});

test('takes a blueprint from elsewhere when the recorded one is gone, and remembers it', async () => {
  const { cwd, app, sync } = await start({ a: 'one' });
  rmSync(join(cwd, 'starter'), { recursive: true });
  await expect(sync()).rejects.toMatchObject({ hint: expect.stringContaining('--blueprint') });

  writeFiles(cwd, { 'moved/a': 'two' });
  await sync({ blueprint: './moved' });
  writeFiles(cwd, { 'moved/a': 'three' });
  await sync();
  expect(readFile(app, 'a')).toBe('three');
});

test('works in a copy of the repository, at another path', async () => {
  const { cwd, release } = await start({ a: 'one' });
  release({ a: 'two' });
  const copy = createProject();
  cpSync(cwd, copy, { recursive: true });
  release({ a: 'not this one' });

  await apply(planSync({ projectPath: join(copy, 'app') }));
  expect(readFile(copy, 'app/a')).toBe('two');
});

test('applies new effects, and not those that the user undid', async () => {
  const setting = (...keys) => {
    const edits = keys.map((at) => ({ type: 'set', at, value: true }));
    const effects = ['own.json', 'theirs.json'].map((path) => ({ path, edits }));
    return { 'own.json': {}, 'blueprint.config.js': toConfig({ effects }) };
  };
  const { app, release, sync } = await start(setting('a'), { existing: { 'theirs.json': {} } });
  const read = () => ['own.json', 'theirs.json'].map((path) => JSON.parse(readFile(app, path)));
  expect(read()).toEqual([{ a: true }, { a: true }]);

  writeFiles(app, { 'own.json': {}, 'theirs.json': {} });
  release(setting('a', 'b'));
  await sync();
  expect(read()).toEqual([{ b: true }, { b: true }]);
});

test.each([
  ['<<<<<<< HEAD', 'Cannot read'],
  [{ version: 2 }, 'its version is 2'],
  [
    { version: 1, source: '../starter', answers: {}, files: { a: null } },
    '"files" is missing or damaged',
  ],
  [
    { version: 1, source: '../starter', answers: {}, files: { '../out': { lines: '' } } },
    'outside',
  ],
])('refuses the record %j', async (record, message) => {
  const { cwd, app, sync } = await start({ a: '' });
  writeFiles(cwd, { out: '' });
  writeFiles(app, { '.modlift-blueprint.json': record });
  await expect(sync()).rejects.toThrow(message);
});

test('says what to do in a project with no record', async () => {
  await expect(planSync({ projectPath: createProject() })).rejects.toMatchObject({
    code: 'record-not-found',
  });
});

test('a clean merge that would not parse is a conflict, and both versions are kept', async () => {
  const middle = 'a();\nb();\nc();\n';
  const { app, release, sync } = await start({ 'm.js': middle });
  writeFiles(app, { 'm.js': `const port = 1;\n${middle}` });
  release({ 'm.js': `${middle}const port = 2;\n` });

  expect((await sync()).problems).toMatchObject([{ code: 'merge-conflict', path: 'm.js' }]);
  expect(readFile(app, 'm.js')).toBe(`const port = 1;\n${middle}`);
  expect(readFile(app, 'm.js.blueprint')).toBe(`${middle}const port = 2;\n`);
});
