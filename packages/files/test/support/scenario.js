import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createProject, writeFiles } from '../../../../test/support/project.js';
import { beginTransaction, ChangeSet } from '../../src/index.js';

/** A project with a scenario's files, leaving out those whose paths clash. */
export function createFrom(files) {
  const root = createProject();
  const paths = [];
  for (const { path, bytes, mode } of files) {
    if (paths.some((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`)))
      continue;
    paths.push(path);
    writeFiles(root, { [path]: bytes });
    chmodSync(join(root, path), mode);
  }
  return root;
}

/** Stages a scenario's actions, leaving out those whose paths clash. */
export function stageAll(project, actions) {
  for (const { verb, pick, file } of actions) {
    const paths = project.list();
    const [path, other] = [paths[pick % paths.length], paths[(pick + 1) % paths.length]];
    try {
      if (verb === 'create' || !path) project.write(file.path, file.bytes, file.mode);
      else if (verb === 'edit') project.write(path, file.bytes);
      else if (verb === 'chmod') project.write(path, project.read(path).bytes, file.mode);
      else if (verb === 'remove') project.remove(path);
      else project.move(path, verb === 'move' ? file.path : other);
    } catch (error) {
      if (error.code !== 'path-taken') throw error;
    }
  }
}

/** The changes that a function stages. */
export function plan(root, stage) {
  const project = new ChangeSet(root);
  stage(project);
  return project.changes();
}

export function apply(root, changes, options = {}) {
  const transaction = beginTransaction(root, { title: 'Test', changes, ...options });
  transaction.write();
  transaction.commit();
}

/** Matches a ModliftError with this code whose message holds this text. */
export function refusal(code, text = '') {
  return expect.objectContaining({ code, message: expect.stringContaining(text) });
}
