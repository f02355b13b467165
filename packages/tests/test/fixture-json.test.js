import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject, readFile, snapshot, writeFiles } from '../../../test/support/project.js';
import { assertFixture, convertFixtureToJson, loadFixture, normalizeFile } from '../src/index.js';

/** Makes `<temporary folder>/work` the working folder, so that even its parent is the test's own. */
function workIn(files) {
  const root = join(createProject(), 'work');
  writeFiles(root, files);
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  return root;
}

const image = Buffer.from([0x89, 0xff, 0]);

test('reads a fixture, loads it over old files, and finds it equal', () => {
  const root = workIn({
    'tests/fixtures/app/input/.env': '\ufeffA=1\r\n',
    'tests/fixtures/app/input/src/logo.png': image,
    'tmp/app/stale.txt': '',
  });
  mkdirSync('tests/fixtures/app/input/empty');

  const json = convertFixtureToJson('app/input');
  expect(json).toStrictEqual({ '.env': '\ufeffA=1\r\n', src: { 'logo.png': image } });

  loadFixture(json, { projectRoot: 'tmp/app', other: true });
  expect([...snapshot(join(root, 'tmp/app')).keys()]).toEqual(['.env', 'src', 'src/logo.png']);
  assertFixture(json, { projectRoot: 'tmp/app' });
});

test('fails on a mistyped fixture path', () => {
  workIn({ 'tests/fixtures/app/input/a': '' });
  expect(() => convertFixtureToJson('app/inptu')).toThrow(/no fixture at .*app\/inptu/);
});

test('tells two binary files apart, though they decode alike', () => {
  const projectRoot = createProject({ 'a.bin': Buffer.from([0xff, 0]) });
  expect(() => assertFixture({ 'a.bin': Buffer.from([0xfe, 0]) }, { projectRoot })).toThrow(
    'a.bin differs',
  );
});

test.each(['constructor', '__proto__'])('treats %s as an ordinary folder', (name) => {
  const root = workIn({ [`tests/fixtures/app/${name}/polluted`]: 'yes' });
  const json = convertFixtureToJson('app');
  expect(Object.entries(json)).toEqual([[name, { polluted: 'yes' }]]);
  expect([{}.polluted, Object.polluted]).toEqual([undefined, undefined]);

  loadFixture(json, { projectRoot: 'tmp' });
  expect(readFile(root, `tmp/${name}/polluted`)).toBe('yes');
  expect(() => assertFixture({}, { projectRoot: 'tmp' })).toThrow(
    `${name}/polluted should not exist`,
  );
});

test.each([
  [{ a: 'one\nthree\n' }, 'a differs (- expected, + actual)\n@@ -1,2 +1,2 @@\n one\n-three\n+two'],
  [{ a: 'one\r\ntwo\r\n' }, 'line ends, encoding or byte-order mark differ, from byte 3'],
  [{ a: 'one\ntwo\n', b: { c: '' } }, 'b/c is missing'],
  [{ a: 'one\ntwo\n', b: {} }, 'b/ should be an empty folder'],
])('shows how the project differs from %j', (json, message) => {
  const projectRoot = createProject({ a: 'one\ntwo\n' });
  expect(() => assertFixture(json, { projectRoot })).toThrow(message);
});

test('notices an empty folder that a codemod left behind', () => {
  const projectRoot = join(createProject(), 'app');
  loadFixture({ left: {} }, { projectRoot });
  expect(() => assertFixture({}, { projectRoot })).toThrow('left/ is an empty folder');
});

test.each(['.', '', '..', 'src/..', 'link', 'tests', 'home'])(
  'refuses to wipe %j',
  (projectRoot) => {
    const root = workIn({ 'src/a.js': 'mine', 'tests/fixtures/a': '', 'home/me/a': '' });
    symlinkSync(root, 'link');
    vi.stubEnv('HOME', join(root, 'home/me'));
    onTestFinished(() => vi.unstubAllEnvs());
    const before = snapshot(root);

    expect(() => loadFixture({}, { projectRoot })).toThrow('would wipe');
    expect(snapshot(root)).toEqual(before);
  },
);

test.each([{ '..': { out: '' } }, { '../out': '' }, { a: 1 }])('refuses the fixture %j', (json) => {
  const root = createProject({ 'app/kept': '' });
  expect(() => loadFixture(json, { projectRoot: join(root, 'app') })).toThrow('cannot be an entry');
  expect([existsSync(join(root, 'out')), existsSync(join(root, 'app/kept'))]).toEqual([
    false,
    true,
  ]);
});

test("normalizeFile joins lines with the system's line end", () => {
  expect(normalizeFile(['a', ''])).toBe(`a${EOL}`);
});
