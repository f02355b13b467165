import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { createProject, readFile } from '../../../test/support/project.js';

const addTwenty = `
  import { beginTransaction, ChangeSet } from '@modlift/files';
  const root = process.argv[1];
  for (let added = 0; added < 20; ) {
    try {
      const project = new ChangeSet(root);
      project.writeText('count', String(Number(project.readText('count')) + 1));
      const transaction = beginTransaction(root, { title: 'Add', changes: project.changes() });
      transaction.write();
      transaction.commit();
      added++;
    } catch (error) {
      if (error.code !== 'locked' && error.code !== 'edited-since-plan') throw error;
    }
  }`;

test('processes that race to change one file lose no change', async () => {
  const root = createProject({ count: '0' });
  const args = ['--input-type=module', '--eval', addTwenty, root];
  const start = () => promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname });
  await Promise.all([start(), start(), start()]);
  expect(readFile(root, 'count')).toBe('60');
});
