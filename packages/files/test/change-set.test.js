import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject, snapshot, writeFiles } from '../../../test/support/project.js';
import { ChangeSet } from '../src/index.js';
import { scenario, seeded } from './support/arbitraries.js';
import { createFrom, refusal, stageAll } from './support/scenario.js';

const show = (state) => state && Buffer.from(state.bytes).toString();
const summarize = (changes) =>
  changes.map(({ path, from, before, after }) => [
    from ? `${from} > ${path}` : path,
    show(before),
    show(after),
  ]);

test('shows staged changes on top of the disk, and writes nothing', () => {
  const root = createProject({ a: '1', b: '2', c: '3', '.gitignore': 'hidden', hidden: '4' });
  const before = snapshot(root);
  const project = new ChangeSet(root);
  project.writeText('./a', 'one');
  project.move('b', 'new/b');
  project.remove(join(root, 'c'));
  project.writeText('hidden', 'four');

  expect(project.list()).toEqual(['.gitignore', 'a', 'new/b']);
  expect([project.exists('b'), project.read('c'), project.readText('new/b')]).toEqual([
    false,
    null,
    '2',
  ]);
  expect(summarize(project.changes())).toEqual([
    ['a', '1', 'one'],
    ['c', '3', null],
    ['hidden', '4', 'four'],
    ['b > new/b', '2', '2'],
  ]);
  expect(snapshot(root)).toEqual(before);
});

test('text keeps the form and mode of its file, through a move too', () => {
  const root = createProject({ run: '\uFEFFa\r\n' });
  chmodSync(join(root, 'run'), 0o750);
  const project = new ChangeSet(root);
  project.move('run', 'bin/run');
  project.writeText('bin/run', `${project.readText('bin/run')}b\n`);
  expect(project.read('bin/run')).toEqual({ bytes: Buffer.from('\uFEFFa\r\nb\r\n'), mode: 0o750 });
});

test('changes that cancel out are no changes', () => {
  const project = new ChangeSet(createProject({ a: '1' }));
  project.writeText('a', '2');
  project.move('a', 'b');
  project.writeText('b', '1');
  project.move('b', 'a');
  expect(project.changes()).toEqual([]);
});

test('a swap shows as two edits', () => {
  const project = new ChangeSet(createProject({ a: '1', b: '2' }));
  project.move('a', 'spare');
  project.move('b', 'a');
  project.move('spare', 'b');
  expect(summarize(project.changes())).toEqual([
    ['a', '1', '2'],
    ['b', '2', '1'],
  ]);
});

test('a checkpoint gives only what happened since the one before', () => {
  const project = new ChangeSet(createProject({ a: '1' }));
  project.writeText('a', '2');
  expect(summarize(project.checkpoint())).toEqual([['a', '1', '2']]);
  project.move('a', 'b');
  expect(summarize(project.checkpoint())).toEqual([['a > b', '2', '2']]);
  expect(summarize(project.changes())).toEqual([['a > b', '1', '2']]);
});

test('moves and removes whole folders', () => {
  const project = new ChangeSet(createProject({ 'a/x': '1', 'a/y/z': '2', ab: '3', 'b/x': '4' }));
  project.writeText('a/staged', '5');
  project.move('a', 'a/inner');
  project.remove('b');
  expect(project.list()).toEqual(['a/inner/staged', 'a/inner/x', 'a/inner/y/z', 'ab']);
});

test("a file can move into a folder of its own name, and take its folder's place", () => {
  const project = new ChangeSet(createProject({ a: '1', 'b/index': '2' }));
  project.move('a', 'a/index');
  expect(project.read('b')).toBeNull();
  project.move('b/index', 'b');
  expect(project.list()).toEqual(['a/index', 'b']);
});

test('a file and a folder cannot share a path, and a refused move changes nothing', () => {
  const project = new ChangeSet(createProject({ file: '1', 'folder/x': '2' }));
  expect(() => project.writeText('file/x', '')).toThrow(refusal('path-taken', 'file is a file'));
  expect(() => project.move('file', 'folder')).toThrow(refusal('path-taken', 'it is a folder'));
  expect(() => project.move('nothing', 'x')).toThrow(refusal('missing-file', 'nothing'));
  expect(project.changes()).toEqual([]);
});

test.each([
  ['../x', 'outside-project'],
  ['a/../../x', 'outside-project'],
  ['out/new/x', 'outside-project'],
  ['out-file', 'outside-project'],
  ['dangling', 'broken-link'],
  ['dangling/x', 'broken-link'],
  ['loop', 'broken-link'],
  ['.git/hooks/pre-commit', 'reserved-path'],
  ['.modlift/last.journal', 'reserved-path'],
  ['.', 'reserved-path'],
  ['a\0b', 'invalid-path'],
])('refuses to write %j', (path, code) => {
  const outside = createProject({ file: '' });
  const root = createProject({ source: '' });
  symlinkSync(outside, join(root, 'out'));
  symlinkSync(join(outside, 'file'), join(root, 'out-file'));
  symlinkSync(join(outside, 'nothing'), join(root, 'dangling'));
  symlinkSync('loop', join(root, 'loop'));
  const project = new ChangeSet(root);
  expect(() => project.writeText(path, 'x')).toThrow(refusal(code));
  expect(() => project.move('source', path)).toThrow(refusal(code));
  expect(project.changes()).toEqual([]);
});

test('an edit through a link within the project goes to the real file, and a removal does not', () => {
  const root = createProject({ real: '1' });
  symlinkSync('real', join(root, 'link'));
  const project = new ChangeSet(root);
  project.writeText('link', '2');
  expect(() => project.move('real', 'link')).toThrow(refusal('same-file'));
  expect(() => project.remove('link')).toThrow(refusal('is-link'));
  expect(summarize(project.changes())).toEqual([['real', '1', '2']]);
});

test('a file that was saved after it was read is not overwritten with older work', () => {
  const root = createProject({ a: 'old' });
  const project = new ChangeSet(root);
  const text = project.readText('a');
  writeFiles(root, { a: 'saved in an editor' });
  expect(() => project.writeText('a', text.toUpperCase())).toThrow(
    refusal('edited-since-plan', 'a'),
  );
});

test('staging the checkpoints one by one gives the same project', () => {
  const contents = (project) => project.list().map((path) => [path, project.read(path)]);
  const property = fc.property(scenario, ({ files, actions }) => {
    const root = createFrom(files);
    const [project, replay] = [new ChangeSet(root), new ChangeSet(root)];
    for (const action of actions) {
      stageAll(project, [action]);
      replay.stage(project.checkpoint());
    }
    expect(contents(replay)).toEqual(contents(project));
  });
  fc.assert(property, seeded(25));
});
