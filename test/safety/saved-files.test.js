import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modlift } from '../support/modlift.js';
import { createProject, git, readFile, snapshot } from '../support/project.js';
import { baseFiles, runPack } from './sample-project.js';
import { savedFiles, skippedFiles } from './saved-files.js';

/** Takes one project with every file through a dry run, `git apply`, a real run and an undo. */
async function runEverything() {
  const files = Object.fromEntries([...Object.values(savedFiles), ...skippedFiles]);
  const outside = createProject({ 'a.js': 'mark();\n' });
  const [root, twin] = [1, 2].map(() => {
    const folder = createProject({ ...baseFiles, ...files, '.gitignore': 'build/\n' });
    chmodSync(join(folder, 'bin/run.js'), 0o755);
    symlinkSync(outside, join(folder, 'linked'));
    symlinkSync(join(outside, 'a.js'), join(folder, 'linked.js'));
    git(folder, 'init');
    return folder;
  });
  const before = snapshot(root, ['.git']);

  const dry = await modlift(root, [...runPack, '--dry', '--json']);
  const afterDry = snapshot(root, ['.git']);
  execFileSync('git', ['apply'], { cwd: twin, input: JSON.parse(dry.stdout).diff, stdio: 'pipe' });
  const patched = snapshot(twin, ['.git']);

  const real = await modlift(root, [...runPack, '--yes', '--allow-dirty', '--json']);
  const after = snapshot(root, ['.git', '.modlift']);
  const linked = readFile(outside, 'a.js');

  await modlift(root, ['undo']);
  return { before, afterDry, patched, real, after, linked, afterUndo: snapshot(root, ['.git']) };
}

let outcome;
const run = () => (outcome ??= runEverything());

/** A snapshot's entry is a mode, a newline and the bytes. */
const bytesOf = (entry) => entry.slice(entry.indexOf('\n') + 1);
const toBytes = (content) => Buffer.from(content).toString('latin1');

/** Files only, and of the mode only what git records. */
const asGitSees = (entries) =>
  new Map(
    [...entries]
      .filter(([, entry]) => entry.startsWith('100'))
      .map(([path, entry]) => [path, [entry[3], bytesOf(entry)]]),
  );

test.each(Object.entries(savedFiles))('%s', async (_, [path, , expected]) => {
  expect(bytesOf((await run()).after.get(path))).toBe(toBytes(expected));
});

test.each(skippedFiles.map(([path, , cause]) => [path, cause]))(
  '%s is left as it is, and the run says why: %s',
  async (path, cause) => {
    const { before, after, real } = await run();
    expect(after.get(path) === before.get(path)).toBe(true);
    const problems = JSON.parse(real.stdout).problems.filter((problem) => problem.path === path);
    expect(problems).toMatchObject([{ message: expect.stringContaining(cause) }]);
  },
);

test('the run succeeds, and reports nothing else', async () => {
  const { real } = await run();
  expect(JSON.parse(real.stdout).problems).toHaveLength(skippedFiles.length);
  expect(real.exitCode).toBe(0);
});

test('an executable stays executable', async () => {
  expect((await run()).after.get('bin/run.js')).toMatch(/^100755\n[^]*added/);
});

test('nothing is written through a link', async () => {
  expect((await run()).linked).toBe('mark();\n');
});

test('a dry run writes nothing, and `git apply` of its diff equals the real run', async () => {
  const { before, afterDry, patched, after } = await run();
  expect(afterDry).toEqual(before);
  expect(after.has('new place/moved.txt')).toBe(true);
  expect(asGitSees(patched)).toEqual(asGitSees(after));
});

test('an undo brings back every byte, mode and folder', async () => {
  const { before, afterUndo } = await run();
  expect(afterUndo).toEqual(before);
});
