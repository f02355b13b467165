import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { assert, test as testWithEitherRunner } from '@modlift/tests';
import { afterAll, describe, expect, test } from 'vitest';
import { createProject, readFile, snapshot, writeFiles } from '../../../test/support/project.js';

const repository = join(import.meta.dirname, '../../..');

describe('under Vitest', () => {
  let runs = 0;
  afterAll(() => assert.equal(runs, 1));

  testWithEitherRunner('`test` declares a test with Vitest', () => {
    runs += 1;
    assert.match(expect.getState().currentTestName, /^under Vitest/);
  });
});

/** A codemod's project on `node:test`, with the script of the built-in blueprints and stale outputs. */
function createCodemod() {
  const root = createProject({
    'package.json': { type: 'module', scripts: { test: 'node --test-reporter=tap shout.test.js' } },
    'shout.test.js': `
      import { readFileSync, writeFileSync } from 'node:fs';
      import { testFixtures } from 'modlift/tests';
      testFixtures({ run({ projectRoot }) {
        const text = readFileSync(projectRoot + '/a', 'utf8');
        if (text === 'boom') throw new Error('It broke');
        writeFileSync(projectRoot + '/a', text.toUpperCase());
      } });`,
    'tests/fixtures/one/input/a': 'one',
    'tests/fixtures/one/output/a': 'stale',
    'tests/fixtures/one-more/input/a': 'more',
    'tests/fixtures/one-more/output/a': 'stale',
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(repository, join(root, 'node_modules/modlift'));
  const script = 'codemod-test-fixtures.sh';
  cpSync(join(repository, 'packages/codemods/blueprints/pack/files', script), join(root, script));

  const run = (command, ...args) => spawnSync(command, args, { cwd: root, encoding: 'utf8' });
  return {
    root,
    runTests: () => run(process.execPath, '--test-reporter=tap', 'shout.test.js'),
    update: (...names) => run('sh', script, ...names),
  };
}

describe('under node:test', () => {
  test('stale fixtures fail until the script has updated them, by name or all at once', () => {
    const { root, runTests, update } = createCodemod();
    expect(runTests()).toMatchObject({ status: 1, stdout: expect.stringContaining('# fail 2') });

    expect(update('one').stdout).toContain('Updated tests/fixtures/one\n');
    expect(readFile(root, 'tests/fixtures/one/output/a')).toBe('ONE');
    expect(readFile(root, 'tests/fixtures/one-more/output/a')).toBe('stale');

    expect(update().status).toBe(0);
    expect(runTests()).toMatchObject({ status: 0, stdout: expect.stringContaining('# pass 2') });
  });

  test.each([
    ['one fixture fails', [], 'The tests failed'],
    ['a name is mistyped', ['one', 'eno'], 'no fixture called eno'],
  ])('the script leaves every old output when %s', (_, names, message) => {
    const { root, update } = createCodemod();
    writeFiles(root, { 'tests/fixtures/throws/input/a': 'boom' });
    const before = snapshot(root);

    expect(update(...names)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(snapshot(root)).toEqual(before);
  });
});
