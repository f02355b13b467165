import { join } from 'node:path';
import { readCodemod, readPack, selectCodemods } from '@modlift/engine';
import { describe, expect, test } from 'vitest';
import { createProject } from '../../../test/support/project.js';

const uids = (codemods) => codemods.map(({ uid }) => uid);
const packOf = (...names) => createProject(Object.fromEntries(names.map((name) => [name, ''])));

describe('readPack', () => {
  test('orders codemods by version, then by file name, and loads none', () => {
    const root = createProject({
      '10.0.0/a.json.ts': 'throw new Error()',
      '2.0.0/rename-the-api.code.mjs': '',
      '2.0.0/a.rule.yml': '',
      '2.0.0/big.project/index.ts': '',
      '2.0.0-rc.1/z.css.cjs': '',
    });
    const { codemods } = readPack(root);

    expect(uids(codemods)).toEqual([
      '2.0.0-rc.1-z-css',
      '2.0.0-a-rule',
      '2.0.0-big-project',
      '2.0.0-rename-the-api-code',
      '10.0.0-a-json',
    ]);
    expect(codemods[3]).toEqual({
      uid: '2.0.0-rename-the-api-code',
      title: 'rename the api',
      kind: 'code',
      version: '2.0.0',
      path: join(root, '2.0.0/rename-the-api.code.mjs'),
    });
  });

  test('passes over what lies beside codemods', () => {
    const beside = [
      '.gitkeep',
      'README.md',
      'names.ts',
      'names.json',
      '_draft.code.ts',
      'a.code.d.ts',
      'a.code.js.map',
      'a.code.test.ts',
      'fixtures/b/input/c.js',
    ].map((name) => [`1.0.0/${name}`, '']);
    const root = createProject({
      ...Object.fromEntries(beside),
      '1.0.0/a.code.js': "import './names.js';",
      'lib/b.ts': '',
      'index.js': '',
    });

    expect(uids(readPack(root).codemods)).toEqual(['1.0.0-a-code']);
  });

  test.each([
    [['1.0.0/rename.ts'], /rename\.ts is not named as/],
    [['1.0.0/rename.cod.ts'], /rename\.cod\.ts is not named as/],
    [['1.0.0/rename.code.yml'], /rename\.code\.yml is not named as/],
    [['1.0.0/rename.code/main.ts'], /rename\.code is not named as/],
    [['1.0/rename.code.ts'], /not named after a whole version/],
    [['rename.code.ts'], /outside any version's folder/],
    [['1.0.0/a.code.ts', '1.0.0/a.code.js'], /are both 1\.0\.0-a-code/],
  ])('refuses %j', (names, message) => {
    expect(() => readPack(packOf(...names))).toThrow(
      expect.objectContaining({
        code: 'misnamed-codemod',
        message: expect.stringMatching(message),
        hint: expect.any(String),
      }),
    );
  });

  test('reads pack.json', () => {
    const settings = { packages: ['a'], group: ['@a/*'], files: ['src/**'], requires: '>=20' };
    const root = createProject({ 'pack.json': { $schema: 'x', ...settings } });
    expect(readPack(root)).toEqual({ root, codemods: [], ...settings });
  });

  test.each([
    ['{', /cannot be read/],
    ['[]', /must hold an object/],
    ['{ "package": ["a"] }', /unknown key "package"/],
    ['{ "group": "@a/*" }', /invalid "group"/],
    ['{ "requires": "new" }', /invalid "requires"/],
    ['{ "source": { "package": "a" } }', /invalid "source"/],
  ])('refuses the pack.json %s', (text, message) => {
    expect(() => readPack(createProject({ 'pack.json': text }))).toThrow(message);
  });

  test('names a folder that is not there', () => {
    expect(() => readPack(join(createProject(), 'nope'))).toThrow(/nope is not a folder/);
  });
});

describe('selectCodemods', () => {
  const versions = ['12.0.0', '12.1.0', '13.0.0-rc.2', '13.0.0', '13.0.1'];
  const pack = { codemods: versions.map((version) => ({ version })) };

  test.each([
    ['12.0.0', '13.0.0', ['12.1.0', '13.0.0-rc.2', '13.0.0']],
    ['12.1.0', '13.0.0-rc.0', ['13.0.0']],
    ['13.0.0-rc.2', '13.0.0', ['13.0.0']],
    ['13.0.0', '13.0.0', []],
    [undefined, '12.0.0', ['12.0.0']],
    ['13.0.0', undefined, ['13.0.1']],
  ])('from %s to %s', (from, to, expected) => {
    expect(selectCodemods(pack, { from, to }).map(({ version }) => version)).toEqual(expected);
  });

  test('refuses a bound that is no version', () => {
    expect(() => selectCodemods(pack, { from: 'twelve' })).toThrow('"twelve" is not a version');
  });
});

describe('readCodemod', () => {
  test.each([
    ['a.js', 'a.js', 'code'],
    ['a', 'a.ts', 'code'],
    ['a.css.ts', 'a.css.ts', 'css'],
    ['a.yml', 'a.yml', 'rule'],
    ['a', 'a/index.mjs', 'code'],
    ['a.project', 'a.project/index.ts', 'project'],
  ])('finds %s at %s', (given, file, kind) => {
    const root = packOf(file);
    const path = join(root, file);
    expect(readCodemod(join(root, given))).toEqual({ uid: 'a', title: 'a', kind, path });
  });

  test('says why it finds none', () => {
    const root = packOf('a/b.js');
    expect(() => readCodemod(join(root, 'a'))).toThrow('is a folder with no index');
    expect(() => readCodemod(join(root, 'b.js'))).toThrow('does not exist');
  });
});
