import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject, git, readFile, snapshot } from '../../../test/support/project.js';
import { diffChange, formatDiff } from '../src/index.js';
import { savers, scenario, seeded } from './support/arbitraries.js';
import { apply, createFrom, plan, stageAll } from './support/scenario.js';

const state = (content) => ({ bytes: Buffer.from(content), mode: 0o644 });
const edit = (before, after) => ({ path: 'f', before: state(before), after: state(after) });
const numbered = (count) => Array.from({ length: count }, (_, index) => `${index}\n`);

function gitApply(root, input, flags = '') {
  const script = `umask 022 && git apply --whitespace=nowarn --allow-empty ${flags}`;
  execFileSync('sh', ['-c', script], { cwd: root, input, stdio: 'pipe' });
}

test('a diff shows three lines of context', () => {
  const before = numbered(9).join('');
  expect(formatDiff([edit(before, before.replace('4', 'four'))])).toBe(
    'diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -2,7 +2,7 @@\n 1\n 2\n 3\n-4\n+four\n 5\n 6\n 7\n',
  );
});

test('for display, any encoding is decoded', () => {
  const save = savers['UTF-16BE'];
  expect(diffChange(edit(save('é\r\nb\r\n'), save('é\r\nc\r\nd\r\n')))).toEqual({
    binary: false,
    added: 2,
    removed: 1,
    hunks: [
      { oldStart: 1, oldLines: 2, newStart: 1, newLines: 3, lines: [' é', '-b', '+c', '+d'] },
    ],
  });
  expect(diffChange(edit('a', [0, 0, 1]))).toEqual({
    binary: true,
    added: 0,
    removed: 0,
    hunks: [],
  });
});

test('ten thousand scattered edits still give the shortest diff', () => {
  const lines = numbered(100_000);
  const edited = lines.map((line, index) => (index % 10 === 0 ? `new ${line}` : line));
  expect(diffChange(edit(lines.join(''), edited.join('')))).toMatchObject({
    added: 10_000,
    removed: 10_000,
  });
});

test('a huge file with every line moved gets a diff that applies', () => {
  const [before, after] = [numbered(100_000).join(''), numbered(100_000).reverse().join('')];
  const root = createProject({ f: before });
  gitApply(root, formatDiff([edit(before, after)]));
  expect(readFile(root, 'f')).toBe(after);
});

test("a subfolder's diff applies from the repository's root", () => {
  const root = createProject({ 'api/f': 'a\r\n' });
  git(root, 'init');
  gitApply(root, formatDiff([edit('a\r\n', 'b\r\n')]), '--directory=api');
  expect(readFile(root, 'api/f')).toBe('b\r\n');
});

test('`git apply` of the diff gives what the real run gives', () => {
  const files = (root) => [...snapshot(root)].filter(([, entry]) => entry.startsWith('100'));
  const property = fc.property(scenario, (given) => {
    const [patched, written] = [createFrom(given.files), createFrom(given.files)];
    const changes = plan(written, (project) => stageAll(project, given.actions));
    gitApply(patched, formatDiff(changes));
    apply(written, changes);
    expect(files(patched)).toEqual(files(written));
  });
  fc.assert(property, seeded(60));
});
