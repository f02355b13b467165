import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, readFile, snapshot } from '../../../test/support/project.js';
import * as files from '../src/index.js';
import { savers } from './support/arbitraries.js';
import { refusal } from './support/scenario.js';

const map = (object) => new Map(Object.entries(object));
const modeOf = (root, path) => statSync(join(root, path)).mode & 0o777;

function expectProject(root, wanted) {
  expect(snapshot(root)).toEqual(snapshot(createProject(wanted)));
}

test('findFiles gives sorted files, dot files too, less those ignored', () => {
  const projectRoot = createProject({ 'b.js': '', '.a.js': '', 'c.js/d.ts': '', 'dist/e.js': '' });
  const options = { projectRoot, ignoreList: ['dist/**'], extra: true };
  expect(files.findFiles(['**/*.ts', '**/*.js'], options)).toEqual(['.a.js', 'b.js', 'c.js/d.ts']);
  expect(() => files.findFiles('', options)).toThrow(refusal('missing-pattern'));
  expect(() => files.findFiles('*', {})).toThrow(refusal('missing-project-root'));
});

test("getPackageRoots leaves out a monorepo's root, but not a lone package", () => {
  const root = createProject({
    'package.json': {},
    'a/package.json': {},
    'a/dist/package.json': {},
  });
  expect(files.getPackageRoots({ projectRoot: `${root}/` })).toEqual([join(root, 'a')]);
  expect(files.getPackageRoots({ projectRoot: join(root, 'a') })).toEqual([join(root, 'a')]);
});

test('createFiles writes text, bytes and modes, and copyFiles keeps them', () => {
  const projectRoot = join(createProject(), 'new');
  const run = { bytes: Buffer.from('#!'), mode: 0o755 };
  files.createFiles(map({ 'a/text': 'é', image: Uint8Array.of(0, 255), run }), { projectRoot });
  files.createFiles(map({ run: '#!/bin/sh' }), { projectRoot });
  files.copyFiles(map({ run: 'bin/run', image: 'a/text', 'a/text': 'image' }), { projectRoot });

  expect([readFile(projectRoot, 'bin/run'), modeOf(projectRoot, 'bin/run')]).toEqual([
    '#!/bin/sh',
    0o755,
  ]);
  expect(readFile(projectRoot, 'image')).toBe('é');
  expect([...readFileSync(join(projectRoot, 'a/text'))]).toEqual([0, 255]);
});

describe('moveFiles', () => {
  test.each([
    ['makes and prunes folders', { 'a/b/x': '1' }, { 'a/b/x': 'c/d/x' }, { 'c/d/x': '1' }],
    ['swaps', { a: '1', b: '2' }, { a: 'b', b: 'a' }, { a: '2', b: '1' }],
    ['chains', { a: '1', b: '2' }, { a: 'b', b: 'c' }, { b: '1', c: '2' }],
    ['moves a file twice', { a: '1' }, { a: 'b', b: 'c' }, { c: '1' }],
    ['lets the last of two win', { a: '1', b: '2' }, { a: 'c', b: 'c' }, { c: '2' }],
    ['replaces', { a: '1', b: '2' }, { a: 'b' }, { b: '1' }],
    ['leaves a file in place', { a: '1' }, { a: './a' }, { a: '1' }],
    [
      'exchanges files and folders',
      { a: '1', 'b/x': '2' },
      { a: 'b', 'b/x': 'a/x' },
      { b: '1', 'a/x': '2' },
    ],
    ['moves a folder', { 'a/x': '1' }, { a: 'b/c' }, { 'b/c/x': '1' }],
  ])('%s', (_, before, moves, after) => {
    const projectRoot = createProject(before);
    files.moveFiles(map(moves), { projectRoot });
    expectProject(projectRoot, after);
  });

  test.each([
    [{ a: 'x', nothing: 'y' }, 'missing-file'],
    [{ a: 'new/x', b: 'c', 'd/e': 'f/x' }, 'cannot-write'],
  ])('leaves everything as it was when %j fails', (moves, code) => {
    const before = { a: '1', b: '2', c: '3', 'd/e': '4', f: '5' };
    const projectRoot = createProject(before);
    expect(() => files.moveFiles(map(moves), { projectRoot })).toThrow(refusal(code));
    expectProject(projectRoot, before);
  });
});

test('removeFiles takes the last file and its folders, but not the root', () => {
  const projectRoot = createProject({ 'a/b/last': '' });
  files.removeFiles(['a/b/last', 'nothing'], { projectRoot });
  expectProject(projectRoot, {});
});

test('removeFiles removes a link, not what it points to', () => {
  const projectRoot = createProject({ real: '1' });
  symlinkSync('real', join(projectRoot, 'link'));
  files.removeFiles(['link'], { projectRoot });
  expectProject(projectRoot, { real: '1' });
});

test("createDirectory makes a file's folder, and removeDirectoryIfEmpty takes it away", () => {
  const projectRoot = createProject({ 'a/kept': '' });
  files.createDirectory(join(projectRoot, 'a/b/c/file'));
  expect(existsSync(join(projectRoot, 'a/b/c'))).toBe(true);
  files.removeDirectoryIfEmpty('a/b/c/file', { projectRoot });
  expectProject(projectRoot, { 'a/kept': '' });
});

test.each(['../secret', 'link/secret'])('nothing at all is written if a path is %s', (path) => {
  const outer = createProject({ secret: 's', 'project/a': '1', 'project/b': '2' });
  const options = { projectRoot: join(outer, 'project') };
  mkdirSync(join(outer, 'empty'));
  symlinkSync(outer, join(outer, 'project/link'));
  const before = snapshot(outer);

  for (const act of [
    () => files.createFiles(map({ a: 'x', [path]: 'x' }), options),
    () => files.copyFiles(map({ a: 'c', b: path }), options),
    () => files.moveFiles(map({ a: 'c', b: path }), options),
    () => files.moveFiles(map({ [path]: 'c' }), options),
    () => files.removeFiles(['a', path], options),
    () => files.removeDirectoryIfEmpty(path.replace('secret', 'empty/x'), options),
  ]) {
    expect(act).toThrow(refusal('outside-project'));
  }
  expect(snapshot(outer)).toEqual(before);
});

test.each([
  ['src/a.d.ts', { base: 'a.d.ts', dir: 'src', ext: '.d.ts', name: 'a' }],
  ['./.eslintrc.js', { base: '.eslintrc.js', dir: '', ext: '.js', name: '.eslintrc' }],
  ['v1.2/LICENSE', { base: 'LICENSE', dir: 'v1.2', ext: '', name: 'LICENSE' }],
])('parseFilePath splits %s', (path, parsed) => {
  expect(files.parseFilePath(path)).toEqual(parsed);
});

test.each([
  ['app/a.js', 'app', 'src', 'src/a.js'],
  ['app/a.js', './app/', '', 'a.js'],
  ['app/a.js', '', 'old', 'old/app/a.js'],
  ['apple/a.js', 'app', 'src', 'apple/a.js'],
])('%s, from %j to %j, becomes %s', (path, from, to, renamed) => {
  expect(files.renamePathByDirectory(path, { from, to })).toBe(renamed);
  expect(files.mapFilePaths([path], { from, to })).toEqual(map({ [path]: renamed }));
});

describe('package.json', () => {
  test.each(Object.keys(savers))('saved as %s, only the edited text differs', (name) => {
    const text = '{\r\n\t"author": "Zoë",\r\n\t"dependencies": {\r\n\t\t"b": "^1.0.0"\r\n\t}\r\n}';
    const projectRoot = createProject({ 'package.json': savers[name](text) });
    chmodSync(join(projectRoot, 'package.json'), 0o600);

    const manifest = files.readPackageJson({ projectRoot });
    const dependencies = files.convertToMap(manifest.dependencies).set('a', '2');
    files.writePackageJson(
      { ...manifest, dependencies: files.convertToObject(dependencies) },
      { projectRoot },
    );

    const edited = text.replace('"b"', '"a": "2",\r\n\t\t"b"');
    expect(readFileSync(join(projectRoot, 'package.json'))).toEqual(savers[name](edited));
    expect(modeOf(projectRoot, 'package.json')).toBe(0o600);
  });

  test('a new one is laid out as npm would', () => {
    const projectRoot = createProject();
    files.writePackageJson({ name: 'a', files: ['dist'] }, { projectRoot });
    expectProject(projectRoot, { 'package.json': { name: 'a', files: ['dist'] } });
  });

  test.each([
    [{}, 'package.json does not exist'],
    [{ 'package.json': '{\n  name' }, 'package.json: Invalid JSON at line 2'],
    [{ 'package.json': '[]' }, 'does not hold an object'],
  ])('reading %j says why it fails', (contents, message) => {
    expect(() => files.readPackageJson({ projectRoot: createProject(contents) })).toThrow(message);
  });

  test('is valid with a name and a version', () => {
    expect(() => files.validatePackageJson({ name: '@a/b', version: '1.0.0' })).not.toThrow();
    expect(() => files.validatePackageJson({ name: '@a/', version: '1.0.0' })).toThrow(
      'no package name',
    );
    expect(() => files.validatePackageJson({ name: 'a' })).toThrow('no version');
  });
});
