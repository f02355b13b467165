import * as fs from 'node:fs';
import { join } from 'node:path';
import { testFixtures } from '@modlift/tests';
import { describe, expect, test } from 'vitest';
import { createProject, readFile, snapshot } from '../../../test/support/project.js';

/** Runs the tests that the harness declares, and gives `passed` or the error of each. */
async function runHarness(options) {
  const declared = [];
  testFixtures({ update: false, ...options, test: (name, body) => declared.push([name, body]) });
  const results = {};
  for (const [name, body] of declared) {
    results[name] = await body().then(
      () => 'passed',
      (error) => error.message,
    );
  }
  return results;
}

const editing = (edit) => (options) => {
  const path = join(options.projectRoot, 'a.txt');
  fs.writeFileSync(path, edit(fs.readFileSync(path, 'utf8'), options));
};
const shout = editing((text) => text.toUpperCase());

describe('a function', () => {
  test('is run on a copy of every pair, at any depth', async () => {
    const fixtures = createProject({
      'constructor/input/a.txt': 'a',
      'constructor/output/a.txt': 'A',
      'group/__proto__/input/a.txt': 'b',
      'group/__proto__/output/a.txt': 'B',
    });
    const before = snapshot(fixtures);
    expect(await runHarness({ run: shout, fixtures })).toEqual({
      constructor: 'passed',
      'group/__proto__': 'passed',
    });
    expect(snapshot(fixtures)).toEqual(before);
  });

  test('fails with a diff for each file, bytes and modes included', async () => {
    const fixtures = createProject({
      'x/input/a.txt': 'a\n',
      'x/output/a.txt': 'b\n',
      'x/input/logo.png': Buffer.from([0, 0xff]),
      'x/output/logo.png': Buffer.from([0, 0xfe]),
      'x/input/run.sh': '',
      'x/output/run.sh': '',
      'x/input/extra': '',
      'x/output/wanted': '',
    });
    fs.chmodSync(join(fixtures, 'x/output/run.sh'), 0o755);

    const { x } = await runHarness({ run: shout, fixtures });
    expect(x).toContain('-b\n+A');
    expect(x).toContain('The binary files differ, from byte 1');
    expect(x).toContain('It should be executable');
    expect(x).toContain('extra should not exist');
    expect(x).toContain('wanted is missing');
  });

  test('fails when a second run changes anything', async () => {
    const fixtures = createProject({ 'x/input/a.txt': 'a', 'x/output/a.txt': 'a!' });
    const { x } = await runHarness({ run: editing((text) => `${text}!`), fixtures });
    expect(x).toMatch(/a second run changed[\s\S]*\+a!!/);
  });

  test("gets the call's options, under those of the fixture", async () => {
    const fixtures = createProject({
      'x/input/a.txt': '',
      'x/output/a.txt': 'call fixture',
      'x/fixture.json': { options: { b: 'fixture' } },
      'typo/input/a.txt': '',
      'typo/fixture.json': { b: 'fixture' },
    });
    const run = editing((_, { a, b }) => `${a} ${b}`);
    expect(await runHarness({ run, fixtures, options: { a: 'call', b: 'call' } })).toEqual({
      x: 'passed',
      typo: expect.stringContaining('fixture.json: "b" is not one of options'),
    });
  });

  test('must give the expected warnings, and no others', async () => {
    const pair = (name) => ({ [`${name}/input/a`]: '', [`${name}/output/a`]: '' });
    const fixtures = createProject({
      ...pair('listed'),
      ...pair('unlisted'),
      ...pair('absent'),
      'listed/warnings.txt': 'a:2: Look.\r\n',
      'absent/warnings.txt': 'a:2: Look.\na:3: And here.\n',
    });
    const run = async () => ({ warnings: [{ path: 'a', line: 2, message: 'Look.' }] });
    expect(await runHarness({ run, fixtures })).toEqual({
      listed: 'passed',
      unlisted: expect.stringContaining('+a:2: Look.'),
      absent: expect.stringContaining('-a:3: And here.'),
    });
  });
});

describe('finding fixtures', () => {
  test('fails when there is none', async () => {
    const root = createProject({ 'a/inputs/a.txt': '' });
    for (const fixtures of [root, join(root, 'typo')]) {
      expect(await runHarness({ run: shout, fixtures })).toEqual({
        fixtures: expect.stringContaining('holds no <name>/input'),
      });
    }
  });

  test('fails on half a pair', async () => {
    const fixtures = createProject({ 'a/input/a.txt': '', 'b/output/a.txt': '' });
    expect(await runHarness({ run: shout, fixtures })).toEqual({
      a: expect.stringContaining('output is missing'),
      b: expect.stringContaining('input is missing'),
    });
  });

  test('needs exactly one subject', () => {
    expect(() => testFixtures({ run: shout, pack: 'codemods' })).toThrow('exactly one');
  });
});

test('update mode writes outputs and warnings, but not those of a run that fails', async () => {
  const fixtures = createProject({
    'new/input/a.txt': 'a',
    'stale/input/a.txt': 'b',
    'stale/output/old.txt': '',
    'stale/warnings.txt': 'old',
    'unstable/input/a.txt': '!',
    'unstable/output/a.txt': 'kept',
  });
  const run = (options) => {
    editing((text) => text.toUpperCase().replace('!', '!!'))(options);
    return {
      warnings: readFile(options.projectRoot, 'a.txt') === 'A' ? [{ message: 'Look.' }] : [],
    };
  };

  expect((await runHarness({ run, fixtures, update: true })).unstable).toContain('second run');
  expect(readFile(fixtures, 'unstable/output/a.txt')).toBe('kept');
  expect(readFile(fixtures, 'new/warnings.txt')).toBe('Look.\n');
  expect(fs.readdirSync(join(fixtures, 'stale'))).toEqual(['input', 'output']);
  expect(await runHarness({ run, fixtures })).toMatchObject({ new: 'passed', stale: 'passed' });
});

describe('in the engine', () => {
  const setting = (key) =>
    `export default (file, { json }, options) => json(file.json).set('${key}', options.value ?? true).root();`;

  test("runs a pack's codemods in the fixture's range, on the pack's files", async () => {
    const pack = createProject({
      'pack.json': { files: ['*.json'] },
      '2.0.0/two.json.mjs': setting('two'),
      '3.0.0/three.json.mjs': setting('three'),
      '3.0.0/move.project.mjs': `export default (p) => { if (p.exists('old')) p.move('old', 'new/file'); };`,
    });
    const fixtures = createProject({
      'all/input/a.json': {},
      'all/input/old': '',
      'all/input/deep/b.json': {},
      'all/output/a.json': { two: true, three: true },
      'all/output/new/file': '',
      'all/output/deep/b.json': {},
      'late/fixture.json': { from: '2.0.0', only: ['3.0.0-three-json'], options: { value: 3 } },
      'late/input/a.json': {},
      'late/output/a.json': { three: 3 },
      'typo/fixture.json': { only: ['three'] },
      'typo/input/a.json': {},
    });
    expect(await runHarness({ pack, fixtures, workers: 0 })).toEqual({
      all: 'passed',
      late: 'passed',
      typo: expect.stringContaining('has no codemod three'),
    });
  });

  test('checks the warnings of one codemod, and fails if it throws', async () => {
    const root = createProject({
      'check.mjs': `export default ({ source }) => {
        if (source.includes('boom')) throw new Error('It broke');
        return { code: source, meta: { warnings: [{ line: 1, message: 'Look.' }] } };
      };`,
      'fixtures/warns/input/a.js': 'a;',
      'fixtures/warns/output/a.js': 'a;',
      'fixtures/warns/warnings.txt': 'a.js:1: Look.',
      'fixtures/throws/input/a.js': 'boom;',
      'fixtures/throws/output/a.js': 'boom;',
    });
    expect(
      await runHarness({ codemod: join(root, 'check.mjs'), fixtures: join(root, 'fixtures') }),
    ).toEqual({
      warns: 'passed',
      throws: expect.stringMatching(/a codemod failed[\s\S]*a\.js.*It broke/),
    });
  });
});
