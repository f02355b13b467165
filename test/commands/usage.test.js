import { expect, test } from 'vitest';
import { modlift, repository } from '../support/modlift.js';
import { createProject, readFile } from '../support/project.js';

const commands = 'major minor patch latest to codemods run undo status new sync inspect'.split(' ');

test.for([...commands, 'codemods ls'])('%s has help with an example', async (command) => {
  const { exitCode, stdout } = await modlift(repository, [...command.split(' '), '--help']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples:\\n +modlift ${command}`));
});

test('with no arguments, it lists every command', async () => {
  const { stdout } = await modlift(repository, []);
  for (const command of commands) expect(stdout).toContain(`  modlift ${command}`);
});

test("--version is modlift's own, not the project's", async () => {
  const root = createProject({ 'package.json': { version: '7.7.7' } });
  const { version } = JSON.parse(readFile(repository, 'package.json'));
  expect((await modlift(root, ['--version'])).stdout).toBe(version);
});

test.for([
  [['majro', 'express'], 'Did you mean `modlift major`?'],
  [['major', '--dry-run'], 'Did you mean `--dry`?'],
  [['major', '--no-instal'], 'Did you mean `--no-install`?'],
  [['major', 'a', 'b'], '"b" was not expected'],
  [['major', '--verify'], '--verify needs a value'],
  [['major', '--timeout', 'soon'], '--timeout takes a number'],
  [['major', '--report', 'out.pdf'], '.html or .md'],
  [['to'], 'modlift to --help'],
  [['new', 'pack', 'x', '--set', 'name'], 'key=value'],
])('%j is wrong usage', async ([args, message]) => {
  const { exitCode, stdout, stderr } = await modlift(createProject(), args);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
  expect(stderr).toContain(message);
});

test.for([
  [['majro'], { command: null, exitCode: 2, error: { code: 'usage' } }],
  [['status'], { command: 'status', exitCode: 1, error: { message: expect.any(String) } }],
  [['undo'], { command: 'undo', exitCode: 0, outcome: 'unchanged' }],
  [['inspect', 'a.js'], { command: 'inspect', exitCode: 0, tree: 'code' }],
  [['codemods', 'ls'], { standalone: expect.arrayContaining(['cjs-to-esm']) }],
  [['sync'], { command: 'sync', exitCode: 1 }],
])('%j with --json prints one object', async ([args, expected]) => {
  const result = await modlift(createProject({ 'a.js': 'a;' }), [...args, '--json']);
  expect(JSON.parse(result.stdout)).toMatchObject({
    version: 1,
    exitCode: result.exitCode,
    ...expected,
  });
});

test('the shell can complete commands and flags', async () => {
  const complete = async (...words) =>
    (await modlift(repository, ['--get-yargs-completions', 'modlift', ...words])).stdout;
  expect((await modlift(repository, ['completion'])).stdout).toContain('--get-yargs-completions');
  expect(await complete('')).toMatch(/^status/m);
  expect(await complete('major', '--')).toMatch(/^--with-peers/m);
});
