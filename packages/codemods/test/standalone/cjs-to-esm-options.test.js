import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, snapshot } from '../../../../test/support/project.js';
import { expectSameOutput } from './support/convert.js';
import { applyCodemod, runNode } from './support/run.js';

const FILES = {
  'package.json': { name: 'app', main: './lib', bin: 'main.js', scripts: { start: 'node main' } },
  'lib/index.js': 'exports.a = 1;\n',
  'vendor/old.js': "module.exports = require('../lib').a + 1;\n",
  'note.txt': 'text',
  'main.js': `const fs = require('fs');
const { a } = require('./lib');
const old = require('./vendor/old');
console.log(a, old, fs.readFileSync(__dirname + '/note.txt', 'utf8'));
`,
};

test('--extension mjs renames the files, in package.json too, and sets no type', async () => {
  const { read } = await expectSameOutput(FILES, { options: { extension: 'mjs' } });
  expect(JSON.parse(read('package.json'))).toEqual({
    name: 'app',
    main: './lib/index.mjs',
    bin: 'main.mjs',
    scripts: { start: 'node main.mjs' },
  });
});

test('--extension mjs keeps the names that a computed require depends on', async () => {
  const files = {
    'plugins/a.js': 'exports.a = 1;',
    'main.js': "for (const name of ['a']) console.log(require(`./plugins/${name}`));",
  };
  const { reports } = await expectSameOutput(files, { options: { extension: 'mjs' } });
  expect(reports).toContainEqual(expect.stringMatching(/^plugins\/a\.js:1: This file stays/));
});

test('--out gets a working copy, and the sources stay as they are', async () => {
  const root = createProject(FILES);
  const [before, output] = [snapshot(root), runNode(root, 'main.js')];
  await applyCodemod('cjs-to-esm', root, { options: { out: 'esm' } });
  expect(snapshot(root, ['esm', '.modlift'])).toEqual(before);
  expect(runNode(root, 'esm/main.js')).toEqual(output);
  expect((await applyCodemod('cjs-to-esm', root, { options: { out: 'esm/' } })).changes).toEqual(
    [],
  );
});

test('--out does not overwrite sources', async () => {
  const root = createProject(FILES);
  const { changes, errors } = await applyCodemod('cjs-to-esm', root, { options: { out: 'lib' } });
  expect(errors).toMatchObject([{ message: expect.stringContaining('--out cannot be lib') }]);
  expect(changes).toEqual([]);
});

test('an ignored folder keeps its files, and stays CommonJS', async () => {
  const { read } = await expectSameOutput(FILES, { ignore: ['vendor/**'] });
  expect(read('vendor/old.js')).toBe(FILES['vendor/old.js']);
  expect(JSON.parse(read('vendor/package.json'))).toEqual({ type: 'commonjs' });
});

test('an ignored file among converted ones becomes .cjs', async () => {
  const files = { 'old.js': 'exports.a = 1;', 'main.js': "console.log(require('./old').a);" };
  const { read } = await expectSameOutput(files, { ignore: ['old.js'], staying: ['old'] });
  expect(read('old.cjs')).toBe(files['old.js']);
});

test('--map imports another package, as that one exports', async () => {
  const files = {
    'node_modules/old/index.js': 'exports.a = 1;',
    'node_modules/fresh/package.json': { type: 'module', main: 'index.js' },
    'node_modules/fresh/index.js': 'export const a = 1;',
    'main.js': "const old = require('old'); console.log(old.a);",
  };
  const { read } = await expectSameOutput(files, { options: { map: 'old=fresh' } });
  expect(read('main.js')).toContain("import * as old from 'fresh';");
});

test('a folder with no package.json gets one', async () => {
  const root = createProject({ 'main.js': "console.log(require('path').sep.length);" });
  await applyCodemod('cjs-to-esm', root);
  expect(existsSync(join(root, 'package.json'))).toBe(true);
  expect(runNode(root, 'main.js')).toEqual({ stdout: '1\n', stderr: '', status: 0 });
});
