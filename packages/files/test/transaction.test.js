import {
  chmodSync,
  chownSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  commitAll,
  createProject,
  git,
  readFile,
  snapshot,
  writeFiles,
} from '../../../test/support/project.js';
import { beginTransaction, ChangeSet, readLastRun, undoLastRun } from '../src/index.js';
import { scenario, seeded } from './support/arbitraries.js';
import { apply, createFrom, plan, refusal, stageAll } from './support/scenario.js';

const planTexts = (root, texts) =>
  plan(root, (project) =>
    Object.entries(texts).forEach(([path, text]) => project.writeText(path, text)),
  );
const begin = (root, texts, options) =>
  beginTransaction(root, { title: 'Test', changes: planTexts(root, texts), ...options });

test('applying and then undoing is the identity', () => {
  const property = fc.property(scenario, ({ files, actions }) => {
    const root = createFrom(files);
    const before = snapshot(root, []);
    const project = new ChangeSet(root);
    stageAll(project, actions);
    apply(root, project.changes());

    const written = new ChangeSet(root);
    expect(written.list().map((path) => [path, written.read(path)])).toEqual(
      project.list().map((path) => [path, project.read(path)]),
    );
    undoLastRun(root);
    expect(snapshot(root, [])).toEqual(before);
  });
  fc.assert(property, seeded(50));
});

describe('a run', () => {
  test('refuses files that were edited, created or removed since the plan', () => {
    const root = createProject({ a: '1', b: '2', same: '3' });
    const changes = planTexts(root, { a: 'x', b: 'x', c: 'x', same: 'x' });
    writeFiles(root, { a: 'mine', c: 'mine' });
    rmSync(join(root, 'b'));
    const before = snapshot(root, []);
    expect(() => apply(root, changes)).toThrow(refusal('edited-since-plan', 'a, b, c changed'));
    expect(snapshot(root, [])).toEqual(before);
  });

  test('leaves alone, even in its rollback, a file edited just before the write', () => {
    const root = createProject({ a: '1', b: '2' });
    const transaction = begin(root, { a: 'x', b: 'x' }, { touches: ['b'] });
    writeFiles(root, { b: 'mine' });
    expect(() => transaction.write()).toThrow(refusal('edited-since-plan', 'b'));
    transaction.rollback();
    expect([readFile(root, 'a'), readFile(root, 'b')]).toEqual(['1', 'mine']);
  });

  test('does not follow a link that appeared since the plan', () => {
    const [root, outside] = [createProject({ 'src/a': '1' }), createProject({ a: '1' })];
    const changes = planTexts(root, { 'src/a': 'x' });
    rmSync(join(root, 'src'), { recursive: true });
    symlinkSync(outside, join(root, 'src'));
    expect(() => apply(root, changes)).toThrow(refusal('outside-project'));
    expect(readFile(outside, 'a')).toBe('1');
  });

  test('does not write through a hard link, or keep its journal behind a link', () => {
    const [root, outside] = [createProject(), createProject({ a: '1' })];
    const before = snapshot(outside, []);
    linkSync(join(outside, 'a'), join(root, 'a'));
    symlinkSync(outside, join(root, '.modlift'));
    expect(() => begin(root, { a: 'x' })).toThrow(refusal('journal-blocked'));
    rmSync(join(root, '.modlift'));
    apply(root, planTexts(root, { a: 'x' }));
    expect(snapshot(outside, [])).toEqual(before);
  });

  test.runIf(process.getuid?.() === 0)("as root, keeps a file's owner", () => {
    const root = createProject({ a: '1' });
    chownSync(join(root, 'a'), 1234, 5678);
    apply(root, planTexts(root, { a: 'x' }));
    expect(statSync(join(root, 'a'))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('keeps other runs and undo out until it ends', () => {
    const root = createProject({ a: '1' });
    const first = begin(root, { a: 'x' });
    expect(readLastRun(root)).toMatchObject({ state: 'running' });
    expect(() => begin(root, { b: 'y' })).toThrow(refusal('locked', `process ${process.pid}`));
    expect(() => undoLastRun(root)).toThrow(refusal('locked'));
    first.write();
    first.commit({ installed: true });
    expect(readLastRun(root)).toEqual({
      title: 'Test',
      state: 'finished',
      note: { installed: true },
      paths: ['a'],
    });
    expect(() => first.write()).toThrow(refusal('transaction-ended'));
  });

  test.runIf(process.platform === 'linux')(
    "clears a lock whose process id is now another's",
    () => {
      const root = createProject({ a: '1' });
      begin(root, { a: 'x' });
      const lock = readdirSync(join(root, '.modlift')).find((name) => name.startsWith('lock-'));
      const older = lock.replace(/^(lock-\d+)-\d+/, '$1-1');
      renameSync(join(root, '.modlift', lock), join(root, '.modlift', older));

      expect(readLastRun(root)).toMatchObject({ state: 'interrupted' });
      expect(() => begin(root, { a: 'y' })).toThrow(refusal('interrupted-run', 'Test'));
      expect(undoLastRun(root)).toMatchObject({ wasInterrupted: true });
      expect(readdirSync(root)).toEqual(['a']);
    },
  );

  test('can be written in steps, through files that are not in the net changes', () => {
    const root = createProject({ a: '1', b: '2' });
    const before = snapshot(root, []);
    const project = new ChangeSet(root);
    project.move('a', 'passing/a');
    project.writeText('b', 'for now');
    const first = project.checkpoint();
    project.move('passing/a', 'c');
    project.writeText('b', '2');
    const second = project.checkpoint();

    const cut = beginTransaction(root, { title: 'Steps', changes: project.changes() });
    cut.write(first);
    cut.rollback();
    expect(snapshot(root, [])).toEqual(before);

    const whole = beginTransaction(root, { title: 'Steps', changes: project.changes() });
    whole.write(first);
    whole.write(second);
    whole.commit();
    expect(snapshot(root)).toEqual(snapshot(createProject({ b: '2', c: '1' })));
    undoLastRun(root);
    expect(snapshot(root, [])).toEqual(before);
  });

  test.each(['rollback', 'undo'])('may create the root, which %s removes again', (end) => {
    const outer = createProject();
    const root = join(outer, 'new/app');
    const transaction = begin(root, { 'src/a': '1' });
    transaction.write();
    expect(readFile(root, 'src/a')).toBe('1');
    if (end === 'undo') transaction.commit();
    if (end === 'undo') undoLastRun(root);
    else transaction.rollback();
    expect(readdirSync(outer)).toEqual([]);
  });
});

describe('a rollback', () => {
  test('brings back lockfiles, pruned folders and their modes, and keeps folders that were empty', () => {
    const root = createProject({ 'old/deep/a': '1', 'yarn.lock': 'old' });
    chmodSync(join(root, 'old'), 0o2770);
    mkdirSync(join(root, 'empty'));
    const before = snapshot(root, []);
    const changes = plan(root, (project) => project.move('old/deep/a', 'empty/new/a'));
    const touches = ['yarn.lock', 'package-lock.json'];
    const transaction = beginTransaction(root, { title: 'Test', changes, touches });
    transaction.write();
    expect(readdirSync(root)).not.toContain('old');
    writeFiles(root, { 'yarn.lock': 'new', 'package-lock.json': 'new' });

    expect(transaction.rollback()).toEqual({ copies: [] });
    expect(snapshot(root, [])).toEqual(before);
  });

  test('keeps a copy of an edit that was made during the run', () => {
    const root = createProject({ 'src/a': '1' });
    const transaction = begin(root, { 'src/a': 'x' });
    transaction.write();
    writeFiles(root, { 'src/a': 'mine' });
    const { copies } = transaction.rollback();
    expect(['src/a', ...copies].map((path) => readFile(root, path))).toEqual(['1', 'mine']);
  });
});

describe('an undo', () => {
  test('names files edited since, and overwrites them only by force, keeping a copy', () => {
    const root = createProject({ a: '1', b: '2', lock: '3' });
    const before = snapshot(root);
    const transaction = begin(root, { a: 'x', b: 'x' }, { touches: ['lock'] });
    transaction.write();
    writeFiles(root, { lock: 'installed' });
    transaction.commit();
    writeFiles(root, { b: 'mine' });
    const edited = snapshot(root, []);

    expect(() => undoLastRun(root)).toThrow(refusal('edited-since-run', 'b was edited'));
    expect(undoLastRun(root, { force: true, dry: true }).changes).toHaveLength(3);
    expect(snapshot(root, [])).toEqual(edited);
    expect(undoLastRun(root, { force: true }).copies.map((path) => readFile(root, path))).toEqual([
      'mine',
    ]);
    expect(snapshot(root)).toEqual(before);
    expect(undoLastRun(root)).toBeUndefined();
  });

  test('passes over a file that is already back, and spares a new file in a created folder', () => {
    const root = createProject({ a: '1' });
    apply(root, planTexts(root, { a: 'x', 'new/b': 'x' }));
    writeFiles(root, { a: '1', 'new/mine': '' });
    undoLastRun(root);
    expect(snapshot(root)).toEqual(snapshot(createProject({ a: '1', 'new/mine': '' })));
  });

  test('still reverses a finished run after a failed one and an empty one', () => {
    const root = createProject({ a: '1' });
    apply(root, planTexts(root, { a: 'finished' }));
    const failed = begin(root, { a: 'failed' });
    failed.write();
    failed.rollback();
    apply(root, [], { touches: ['a'] });
    undoLastRun(root);
    expect(readFile(root, 'a')).toBe('1');
  });
});

describe('the journal', () => {
  test('does not show in git status, and holds one run however many there were', () => {
    const root = createProject({ a: '0' });
    commitAll(root);
    for (const text of ['1', '2', '3']) apply(root, planTexts(root, { a: text }));
    expect(git(root, 'status', '--porcelain', '--untracked-files=all')).toBe(' M a\n');
    expect(readdirSync(join(root, '.modlift'))).toHaveLength(3);
  });

  const backup = (journal) => `.modlift/${journal.id}.backup`;
  test.each([
    ['journal-version', (journal) => ({ '.modlift/last.journal': { ...journal, version: 2 } })],
    ['damaged-journal', () => ({ '.modlift/last.journal': '{"version":1,"id' })],
    ['damaged-journal', (journal) => ({ '.modlift/last.journal': { ...journal, files: [null] } })],
    ['damaged-journal', (journal) => ({ [backup(journal)]: '?' })],
    [
      'outside-project',
      (journal) => ({
        '.modlift/last.journal': { ...journal, files: [{ ...journal.files[0], path: '../a' }] },
      }),
    ],
  ])('is refused with %s when tampered with, and a later run replaces it', (code, damage) => {
    const root = createProject({ a: '1' });
    apply(root, planTexts(root, { a: 'x' }));
    writeFiles(root, damage(JSON.parse(readFile(root, '.modlift/last.journal'))));
    expect(() => undoLastRun(root, { force: true })).toThrow(refusal(code));
    apply(root, planTexts(root, { a: 'y' }));
    undoLastRun(root);
    expect(readFile(root, 'a')).toBe('x');
  });
});
