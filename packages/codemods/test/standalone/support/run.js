import { spawnSync } from 'node:child_process';
import { readCodemod, runCodemods } from '@modlift/engine';
import { beginTransaction, ChangeSet } from '@modlift/files';
import { findBuiltInCodemods } from '@modlift/codemods';

/** Runs a built-in codemod on a folder and writes the result. Gives the changes and the reports. */
export async function applyCodemod(name, root, task = {}) {
  const changeSet = new ChangeSet(root);
  const codemod = readCodemod(findBuiltInCodemods().get(name));
  const { problems } = await runCodemods(changeSet, [{ codemod, ...task }], { workers: 0 });
  const changes = changeSet.changes();
  const transaction = beginTransaction(root, { title: name, changes });
  transaction.write();
  transaction.commit();
  const reports = problems.map(({ path, line, message }) => `${path}:${line}: ${message}`);
  return { changes, reports, errors: problems.filter(({ severity }) => severity === 'error') };
}

/** What Node prints, and how it exits. */
export function runNode(cwd, ...args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env: {},
  });
  return { stdout, stderr: stderr.replace(/^\(node:\d+\)/gm, ''), status };
}
