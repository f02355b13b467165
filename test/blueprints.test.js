import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { modlift } from './support/modlift.js';
import { createProject, readFile, snapshot, writeFiles } from './support/project.js';
import { startRegistry } from './support/registry.js';

const readRecord = (root) => JSON.parse(readFile(root, '.modlift-blueprint.json'));

test('a blueprint from `npm pack` brings its .gitignore, its image and its script', async () => {
  const image = Buffer.from([0x89, 0x50, 0, 0xff]);
  const cwd = createProject({
    'starter/package.json': { name: 'starter', version: '1.0.0', modlift: { blueprint: './app' } },
    'starter/app/__gitignore__': 'dist\n',
    'starter/app/logo.png': image,
    'starter/app/run.sh': 'echo "${name}" <%= options.name %>\n',
  });
  chmodSync(join(cwd, 'starter/app/run.sh'), 0o755);
  await execa('npm', ['pack', './starter'], { cwd });

  const env = { MODLIFT_CACHE_DIR: join(cwd, 'cache') };
  const result = await modlift(cwd, ['new', 'starter-1.0.0.tgz', 'app', '--set', 'name=a'], {
    env,
  });
  expect(result).toMatchObject({ exitCode: 0 });
  expect(readFile(cwd, 'app/.gitignore')).toBe('dist\n');
  expect(readFileSync(join(cwd, 'app/logo.png'))).toEqual(image);
  expect(readFile(cwd, 'app/run.sh')).toBe('echo "${name}" a\n');
  expect(statSync(join(cwd, 'app/run.sh')).mode & 0o100).toBe(0o100);
});

test.each([
  ['a template error', 'a.txt', '\n<%= typo %>', /a\.txt:2: typo is not defined/],
  ['an answer with ../', '__name__/a.txt', '', /leads out of the project/],
])('%s is named, and nothing is written', async (_, path, template, message) => {
  const cwd = createProject({ [`starter/${path}`]: template });
  const before = snapshot(cwd);
  const { exitCode, stderr } = await modlift(cwd, [
    'new',
    './starter',
    'app',
    '--set',
    'name=../out',
  ]);
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: expect.stringMatching(message) });
  expect(snapshot(cwd)).toEqual(before);
});

describe('a blueprint on a registry', () => {
  let registry;
  beforeAll(async () => {
    registry = await startRegistry();
  });
  afterAll(() => registry.stop());

  const publish = (name, version, files, options) =>
    registry.publish({ name, version }, files, options);
  const run = (cwd, ...args) => modlift(cwd, args, { env: registry.env });

  test('is synced to its newest release, with exit 3 for a conflict', async () => {
    const release = (version, dependencies) =>
      publish('@acme/starter', version, {
        'blueprint/package.json': { dependencies },
        'blueprint/.gitignore': 'dist\n',
        'blueprint/version.txt': `${version}\n`,
      });
    await release('1.0.0', { a: '1' });
    await release('2.0.0', { a: '1', c: '1' });

    const cwd = createProject();
    const app = join(cwd, 'app');
    expect((await run(cwd, 'new', '@acme/starter@1.0.0', 'app')).exitCode).toBe(0);
    expect(readRecord(app)).toMatchObject({ source: '@acme/starter@latest', release: '1.0.0' });
    expect(readFile(app, '.gitignore')).toBe('dist\n');

    writeFiles(app, {
      'package.json': { dependencies: { a: '1', b: '1' } },
      'version.txt': 'mine\n',
    });
    const { exitCode, all } = await run(app, 'sync', '--yes');
    expect({ exitCode, all }).toEqual({
      exitCode: 3,
      all: expect.stringContaining('version.txt:1'),
    });
    expect(Object.keys(JSON.parse(readFile(app, 'package.json')).dependencies)).toEqual([
      'a',
      'b',
      'c',
    ]);
    expect(readFile(app, 'version.txt')).toContain('mine\n=======\n2.0.0\n');
    expect(readRecord(app).release).toBe('2.0.0');
  });

  test('is not taken back from a prerelease', async () => {
    await publish('early', '1.0.0', { 'blueprint/a': 'old' });
    await publish('early', '2.0.0-rc.0', { 'blueprint/a': 'new' }, { tag: 'next' });
    const app = createProject();
    await run(app, 'new', 'early@2.0.0-rc.0', '.');

    expect((await run(app, 'sync', '--yes')).exitCode).toBe(0);
    expect(readFile(app, 'a')).toBe('new');
  });

  test('must be a package that holds one', async () => {
    await publish('plain', '1.0.0', { 'index.js': '' });
    const cwd = createProject();
    expect((await run(cwd, 'new', 'plain', 'app')).stderr).toContain('plain holds no blueprint');
    expect(existsSync(join(cwd, 'app'))).toBe(false);
  });
});
