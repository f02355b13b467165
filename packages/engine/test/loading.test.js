import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importModule } from '@modlift/engine';
import { describe, expect, test } from 'vitest';
import { createProject } from '../../../test/support/project.js';
import { runInProject } from './run-in-project.js';

const load = (files) => importModule(join(createProject(files), Object.keys(files)[0]));

describe('dialects', () => {
  test.each([
    ['CommonJS', 'a.js', 'module.exports = () => 1; module.exports.parser = "ts";'],
    ['CommonJS with a shebang', 'a.cjs', '#!/x\nexports.default = () => 1; exports.parser = "ts";'],
    ['export with exports', 'a.js', 'export default () => 1; exports.parser = "ts";'],
    ['ESM', 'a.mjs', 'export default () => 1; export const parser = "ts";'],
    [
      'TypeScript',
      'a.ts',
      `import { Transform } from 'not-installed';
       enum N { One = 1 }
       export default ((): number => N.One) as Transform; export const parser = <string>'ts';`,
    ],
    [
      'Flow',
      'a.js',
      `import type { T } from './missing';
       export default (a: ?{| b: T |}): number => (1: any); export const parser = 'ts';`,
    ],
    [
      'import with module.exports',
      'a.js',
      `import { sep } from 'node:path';
       module.exports = () => sep.length; module.exports.parser = 'ts';`,
    ],
    [
      'a top-level await',
      'a.mts',
      'const one: number = await 1; export default () => one; export const parser = "ts";',
    ],
  ])('loads %s', async (_, name, source) => {
    const exports = await load({ [name]: source, 'package.json': { type: 'module' } });
    expect([exports.default(), exports.parser]).toEqual([1, 'ts']);
  });
});

test('reaches neighbours however they are named, and evaluates each once', async () => {
  const { values } = await load({
    'a.ts': `
      import b from './b.js'; import c from './c'; import { d } from './d.mjs';
      import e from './e.json' with { type: 'json' };
      export const values = async () => [
        b, c, d, e, require('./' + 'f').f, (await import('./g')).g, require('./b.ts').default === b,
      ];`,
    'b.ts': 'export default {};',
    'c/index.js': 'module.exports = "c";',
    'd.mjs': 'export const d = await Promise.resolve("d");',
    'e.json': '"e"',
    'f.ts': 'export const f: string = "f";',
    'g.ts': 'export const g = "g";',
  });
  expect(await values()).toEqual([{}, 'c', 'd', 'e', 'f', 'g', true]);
});

test('tells each module where it is', async () => {
  const root = createProject({
    'a.ts': 'export * from "./in side/b.mjs"; export const a = [__dirname, import.meta.url];',
    'in side/b.mjs': `
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const __dirname = import.meta.dirname;
      export const b = [__dirname, require('./c.json'), import.meta.resolve('./c.json')];`,
    'in side/c.json': '3',
  });
  const { a, b } = await importModule(join(root, 'a.ts'));

  expect(a).toEqual([root, pathToFileURL(join(root, 'a.ts')).href]);
  expect(b).toEqual([join(root, 'in side'), 3, pathToFileURL(join(root, 'in side/c.json')).href]);
});

test("finds a pack's own dependencies, and provides ours", async () => {
  const { read } = await runInProject(
    { 'a.js': '0' },
    {
      'a.ts': `
        import common from 'common'; import modern from 'modern'; import slow from 'slow'; import semver from 'semver';
        import j from 'jscodeshift'; import fp from 'lodash/fp';
        import { defineRule } from 'modlift/engine'; import { findFiles } from '@modlift/files';
        j.registerMethods({ answer: () => 42 });
        export default (file, api) => JSON.stringify([
          common, modern, slow, semver, api.j('').answer(), fp.add(1)(2), typeof defineRule, typeof findFiles,
        ]);`,
    },
    {
      workers: 1,
      beside: {
        'node_modules/common/index.js': 'module.exports = "common";',
        'node_modules/modern/package.json': { type: 'module', exports: { import: './m.js' } },
        'node_modules/modern/m.js': 'export default "modern";',
        'node_modules/slow/package.json': { type: 'module', exports: './s.js' },
        'node_modules/slow/s.js': 'export default await "slow";',
        'node_modules/semver/index.js': 'module.exports = "own";',
        'node_modules/jscodeshift/index.js': 'throw new Error("the wrong copy");',
      },
    },
  );
  expect(JSON.parse(read('a.js'))).toEqual([
    'common',
    'modern',
    'slow',
    'own',
    42,
    3,
    'function',
    'function',
  ]);
});

test.each([
  ['bad.ts', '\nexport default (;', /bad\.ts.*Unexpected ";".*bad\.ts:2:17/],
  ['bad.js', 'import x from "absent"; export default x;', /Cannot find module 'absent'/],
  ['bad.ts', 'type A = 1;\n\nthrow new Error("no");', /failed: no \(at .*bad\.ts:3\)/],
  ['bad.js', 'process.exit(2);', /called process\.exit\(2\)/],
  ['bad.js', 'export const transform = 1;', /exports no transform/],
  ['bad.json.js', 'export const a = 1;', /exports no transform/],
  ['bad.project.js', 'module.exports = {};', /exports no transform/],
  ['bad.js', 'export default () => {}; export const needs = [1];', /invalid "needs"/],
])('refuses %s with %j before any codemod runs', async (name, source, message) => {
  const seen = [];
  const run = runInProject(
    { 'a.js': 'a' },
    { 'good.js': 'module.exports = () => "b";', [name]: source },
    { onFile: (file) => seen.push(file) },
  );
  await expect(run).rejects.toMatchObject({
    name: 'ModliftError',
    message: expect.stringMatching(message),
    hint: expect.any(String),
  });
  expect(seen).toEqual([]);
});

test('lets a codemod refuse its options', async () => {
  const source = `
    import { ModliftError } from 'modlift/files';
    export function checkOptions({ to }) {
      throw new ModliftError('usage', 'Not ' + to, { hint: 'Try again.' });
    }
    export default () => {};`;
  const run = runInProject({}, { 'a.project.js': source }, { task: { options: { to: 'x' } } });
  await expect(run).rejects.toMatchObject({ code: 'usage', message: 'Not x', hint: 'Try again.' });
});
