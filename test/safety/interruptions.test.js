import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { bin, modlift } from '../support/modlift.js';
import { createProject, git, readFile, snapshot, writeFiles } from '../support/project.js';
import { createSample, runPack } from './sample-project.js';

const apply = [...runPack, '--yes'];
const exactly = (root) => snapshot(root, ['.git']);
const edited = 'mark();\nadded();\n';

test('after kill -9 between two writes, the next command notices, and undo recovers', async () => {
  const root = createSample();
  const before = exactly(root);
  const preload = ['--import', join(import.meta.dirname, 'kill-mid-write.js')];
  const killed = await execa(process.execPath, [...preload, bin, ...apply], {
    cwd: root,
    reject: false,
  });
  expect(killed.signal).toBe('SIGKILL');
  expect([readFile(root, 'a.js'), readFile(root, 'src/b.js')]).toEqual([edited, 'mark();\n']);

  const next = await modlift(root, [...apply, '--allow-dirty']);
  expect(next).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('modlift undo') });
  expect(await modlift(root, ['undo'])).toMatchObject({ exitCode: 0 });
  expect(exactly(root)).toEqual(before);
});

// In the command that --verify runs, $PPID is modlift's process.
test.each(['INT', 'TERM', 'HUP'])('SIG%s during --verify restores the project', async (signal) => {
  const root = createSample();
  const before = exactly(root);
  const verify = `grep -q added a.js && kill -${signal} $PPID && sleep 600`;
  const { exitCode, all } = await modlift(root, [...apply, '--verify', verify]);
  expect(all).toContain('Interrupted');
  expect(exitCode).toBe(1);
  expect(exactly(root)).toEqual(before);
});

test('a second run, started during the first, is refused', async () => {
  const root = createSample();
  const scratch = createProject({
    'second.js': 'export default ({ source }) => `${source}second();\\n`;',
  });
  const env = { NODE: process.execPath, BIN: bin, SCRATCH: scratch };
  const verify = '! "$NODE" "$BIN" run -t "$SCRATCH/second.js" a.js 2> "$SCRATCH/stderr"';

  expect(await modlift(root, [...apply, '--verify', verify], { env })).toMatchObject({
    exitCode: 0,
  });
  expect(readFile(scratch, 'stderr')).toContain('Another modlift run');
  expect(readFile(root, 'a.js')).toBe(edited);
  expect(git(root, 'status', '--porcelain', '--untracked-files=all')).not.toContain('.modlift');
});

test('a write that the system cuts short is rolled back', async () => {
  const root = createProject({ 'package.json': {}, 'a.js': 'a();\n', 'z.js': 'z();\n' });
  const codemod = createProject({
    'grow.js':
      "export default ({ source }) => source[0] === 'z' ? `// ${'z'.repeat(3e6)}` : 'b();';",
  });
  const before = exactly(root);
  // The shell's limit on file size stops a write half-way, as a full disk does.
  const args = [
    '-c',
    'ulimit -f 1000 && exec "$@"',
    'sh',
    process.execPath,
    bin,
    'run',
    '-s',
    '-t',
    join(codemod, 'grow.js'),
  ];
  const { exitCode, stderr } = await execa('sh', args, { cwd: root, reject: false });
  expect(stderr).toContain('Cannot write z.js: file too large');
  expect(exitCode).toBe(1);
  expect(exactly(root)).toEqual(before);
});

test('a file edited between plan and apply stops the run', async () => {
  const root = createSample();
  const pack = createProject({
    '2.0.0/a-edit.code.js': 'export default ({ source }) => `${source}edited();\\n`;',
    '2.0.0/b-save-meanwhile.project.js': `import { writeFileSync } from 'node:fs';
      export default () => writeFileSync('src/b.js', 'mine();');`,
  });
  const { exitCode, stderr } = await modlift(root, [
    'codemods',
    'run',
    '--pack',
    pack,
    '--yes',
    '--allow-dirty',
  ]);
  expect(stderr).toMatch(/src\/b\.js (changed|was edited)/);
  expect(exitCode).toBe(1);
  expect([readFile(root, 'a.js'), readFile(root, 'src/b.js')]).toEqual(['mark();\n', 'mine();']);
});

test('undo names a file that was edited since, and changes nothing', async () => {
  const root = createSample();
  await modlift(root, apply);
  writeFiles(root, { 'src/b.js': 'mine();\n' });
  const before = exactly(root);
  const { exitCode, stderr } = await modlift(root, ['undo']);
  expect(stderr).toContain('src/b.js was edited');
  expect(exitCode).toBe(1);
  expect(exactly(root)).toEqual(before);
});
