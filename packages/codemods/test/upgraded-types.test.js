import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../../../test/support/project.js';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

function typeCheck(folder) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    paths: { '@/*': [join(folder, 'src/*')] },
  };
  const root = createProject({ 'tsconfig.json': { compilerOptions, include: [folder] } });
  const tsc = [join(typescript, 'bin/tsc'), '--project', root];
  return spawnSync(process.execPath, tsc, { encoding: 'utf8' }).stdout;
}

test.each(['express/fixtures/typescript-modules', 'react/fixtures/typescript'])(
  '%s fits the new types only once it is upgraded',
  (fixture) => {
    expect(typeCheck(join(import.meta.dirname, fixture, 'input'))).toContain('error TS');
    expect(typeCheck(join(import.meta.dirname, fixture, 'output'))).toBe('');
  },
);
