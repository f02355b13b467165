import { join } from 'node:path';
import * as theirs from '@codemod-utils/tests';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject, snapshot } from '../../../test/support/project.js';
import * as ours from '../src/index.js';

test('has every export of @codemod-utils/tests', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(theirs)));
  expect(ours.assert).toBe(theirs.assert);
});

test('reads, writes and compares fixtures as it does', () => {
  const root = createProject({
    'tests/fixtures/app/.gitkeep': '',
    'tests/fixtures/app/src/[id]/é.js': '\ufeffa\r\n',
  });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => cwd.mockRestore());

  const json = ours.convertFixtureToJson('app');
  ours.assert.deepStrictEqual(json, theirs.convertFixtureToJson('app'));

  const [a, b] = [join(root, 'a'), join(root, 'b')];
  ours.loadFixture({ ...json, empty: {}, absent: null }, { projectRoot: a });
  theirs.loadFixture({ ...json, empty: {}, absent: null }, { projectRoot: b });
  expect([...snapshot(a).keys()]).toEqual([...snapshot(b).keys()]);
  theirs.assertFixture({ ...json, empty: {} }, { projectRoot: a });
  ours.assertFixture({ ...json, empty: {} }, { projectRoot: b });
});
