import { join } from 'node:path';
import { commitAll, createProject } from '../support/project.js';

export const runPack = ['codemods', 'run', '--pack', join(import.meta.dirname, 'fixtures/pack')];

/** Files that the pack moves and removes, and the manifest that makes a folder a project. */
export const baseFiles = {
  'package.json': { name: 'app', version: '1.0.0' },
  'old/moved.txt': 'moved\n',
  'old/removed.png': Buffer.from('89504e470d0a1a0a00', 'hex'),
};

/** A committed project in which the pack edits, creates, moves and removes files. */
export function createSample(files = {}) {
  const root = createProject({
    ...baseFiles,
    'a.js': 'mark();\n',
    'src/b.js': 'mark();\n',
    ...files,
  });
  commitAll(root);
  return root;
}
