import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findBuiltInPacks } from '@modlift/codemods';
import { readPack, runCodemods } from '@modlift/engine';
import { ChangeSet } from '@modlift/files';
import { expect, test } from 'vitest';
import { createProject } from '../../../../test/support/project.js';

const prettier = dirname(createRequire(import.meta.url).resolve('prettier/package.json'));

const TIDY = `const Tag = ({ tone, size }) => size;
Tag.defaultProps = { tone: "plain" };
`;

test("a file that followed the project's Prettier still does, and others are not reformatted", async () => {
  const root = createProject({
    '.prettierrc': { printWidth: 40 },
    'tidy.js': TIDY,
    'untidy.js': TIDY.replace('=> size', '=>   size'),
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(prettier, join(root, 'node_modules/prettier'), 'junction');
  const changes = new ChangeSet(root);
  const tasks = readPack(findBuiltInPacks().get('react')).codemods.map((codemod) => ({ codemod }));

  await runCodemods(changes, tasks, { workers: 0 });

  expect(changes.readText('tidy.js')).toBe(
    'const Tag = ({\n  tone = "plain",\n  size,\n}) => size;\n',
  );
  expect(changes.readText('untidy.js')).toBe('const Tag = ({ tone = "plain", size }) =>   size;\n');
});
