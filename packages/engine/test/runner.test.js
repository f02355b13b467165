import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readCodemod, runCodemods } from '@modlift/engine';
import { ChangeSet } from '@modlift/files';
import { expect, test } from 'vitest';
import { createProject } from '../../../test/support/project.js';
import { manyFiles, replacing, runInProject } from './run-in-project.js';

test('gives the same result with any number of workers', async () => {
  const codemods = {
    'a.js': `module.exports = ({ source }, api) => {
      const n = Number(/\\d+/.exec(source));
      api.stats('mod ' + (n % 3), 2);
      if (n % 50 === 0) api.report('round');
      if (n % 70 === 0) throw 'seventy';
      return n % 2 ? source.replace('old', 'mid') : null;
    };`,
    'b.js': replacing('mid(1', 'fresh(('),
    'c.js': replacing('mid', 'fresh'),
  };
  const runs = [];
  for (const workers of [0, 3]) {
    const seen = [];
    const onFile = (file) => seen.push(file);
    const { results, problems } = await runInProject(manyFiles(400), codemods, { workers, onFile });
    const summaries = results.map(({ codemod, ...rest }) => ({ uid: codemod.uid, ...rest }));
    runs.push(JSON.stringify({ summaries, problems, seen }));
  }

  expect(runs[1]).toBe(runs[0]);
  expect(JSON.parse(runs[0]).summaries[0]).toMatchObject({
    counts: { ok: 200, unmodified: 0, skipped: 194, error: 6 },
    stats: { 'mod 0': 268, 'mod 1': 266, 'mod 2': 266 },
    reports: { length: 8 },
  });
});

test('takes on another worker when a small job turns out to be slow', async () => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`${n}.json`, {}]));
  // Slow until a second process has left its mark.
  const source = `const fs = require('fs');
    fs.writeFileSync(process.pid + '.pid', '');
    module.exports = async () => {
      const count = fs.readdirSync('.').filter((name) => name.endsWith('.pid')).length;
      if (count < 2) await new Promise((done) => setTimeout(done, 200));
      return { count };
    };`;
  const { read } = await runInProject(files, { 'slow.json.js': source }, { workers: 2 });
  expect([read('0.json'), read('99.json')].map((text) => JSON.parse(text).count)).toEqual([1, 2]);
});

test("runs a codemod in each task's folder, with one result for all", async () => {
  const { read, root, results } = await runInProject(
    { 'a/x.js': '0', 'a/name': 'A', 'b/x.js': '0', 'b/name': 'B', 'ab/x.js': '0' },
    {
      'where.js': `module.exports = ({ path }) =>
        JSON.stringify([path, process.cwd(), require('fs').readFileSync('name', 'utf8')]);`,
    },
    { workers: 1, tasks: [{ folder: 'a' }, { folder: 'b', relativePaths: true }] },
  );
  expect(JSON.parse(read('a/x.js'))).toEqual([join(root, 'a/x.js'), join(root, 'a'), 'A']);
  expect(JSON.parse(read('b/x.js'))).toEqual(['x.js', join(root, 'b'), 'B']);
  expect(results).toMatchObject([{ counts: { ok: 2 } }]);
});

test('keeps file.path inside process.cwd() when the project is reached through a link', async () => {
  const folder = createProject({
    'real/a.json': {},
    'a.json.js': 'module.exports = (file) => ({ at: require("path").relative("", file.path) });',
  });
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
  const changeSet = new ChangeSet(join(folder, 'link'));
  await runCodemods(changeSet, [{ codemod: readCodemod(join(folder, 'a.json.js')) }], {
    workers: 0,
  });
  expect(JSON.parse(changeSet.readText('a.json'))).toEqual({ at: 'a.json' });
});

test('makes one change of two tasks that edit the same file', async () => {
  const { results } = await runInProject(
    { 'a/x.js': 'a' },
    { 'grow.js': replacing('a', 'ab') },
    { tasks: [{}, { folder: 'a' }] },
  );
  const texts = results[0].changes.map(({ before, after }) => `${before.bytes} ${after.bytes}`);
  expect(texts).toEqual(['a abb']);
});

test('gives a codemod only the files and strings that it asks for', async () => {
  const seen = [];
  await runInProject(
    {
      'src/a.js': 'word',
      'src/b.js': 'not ( parsed',
      'src/a.test.js': 'word',
      'src/gen/c.js': 'word',
      'src/d.ts': 'word',
      'e.js': 'word',
    },
    {
      'a.js': `export const files = ['src/**', '!**/*.test.js']; export const needs = ['x1', 'word'];
               export default () => 'changed';`,
    },
    {
      task: { files: ['**/*.js'], ignore: ['src/gen/'] },
      onFile: ({ path, status }) => seen.push([path, status]),
    },
  );
  expect(seen).toEqual([
    ['src/a.js', 'ok'],
    ['src/b.js', 'skipped'],
  ]);
});

test('feeds blocks to the codemods for their languages', async () => {
  const component = (name, extra = '') =>
    `<template>old</template>\n<script>${name}()</script>\n<script setup lang="ts">\n${extra}${name}(<number>x)\n</script>\n<style>.old {}</style>\n`;
  const { read, problems } = await runInProject(
    { 'a.vue': component('old'), 'none.svelte': '<p>old</p>' },
    {
      'a.js': `module.exports = ({ source }) => ({
        code: source.replace('old', 'longer').replace(/^\\n/, '\\nadded;\\n'),
        meta: { warnings: [{ line: source.includes('<number>') ? 2 : 1, column: 1, message: 'here' }] },
      });`,
    },
  );
  expect(read('a.vue')).toBe(component('longer', 'added;\n'));
  expect(problems.map(({ line, column }) => [line, column])).toEqual([
    [2, 9],
    [4, 1],
  ]);
});

test('passes on output in whole lines, once, with the codemod that wrote it', async () => {
  const output = [];
  await runInProject(
    manyFiles(2),
    {
      'talks.js': `
        console.log('loaded');
        process.on('exit', () => console.log('leaving'));
        module.exports = async ({ source }) => {
          process.stdout.write('half ');
          await null;
          console.error('aside');
          process.stdout.write(source + 'unended');
        };`,
      'dies.js': 'module.exports = ({ source }) => source.includes("1") && process.abort();',
    },
    { workers: 1, onOutput: ({ codemod, stream, text }) => output.push([codemod, stream, text]) },
  );
  expect(output.slice(0, -1)).toEqual([
    ['talks', 'stdout', 'loaded\n'],
    ...[0, 1].flatMap((n) => [
      ['talks', 'stderr', 'aside\n'],
      ['talks', 'stdout', `half old(${n});\n`],
      ['talks', 'stdout', 'unended\n'],
    ]),
  ]);
  expect(output.at(-1).slice(1)).toEqual(['stdout', 'leaving\n']);
});

test('names each way of failing on one file, and goes on with that file', async () => {
  const failures = [
    ['null.a', /failed: TypeError: .*\(at .*bad\.js:\d+\)/],
    ['throw { a: 1 }', /failed: \{ a: 1 \}/],
    ['return 5', /must return text/],
    ['return { meta: { warnings: ["a"] } }', /meta\.warnings must be/],
    ['try { process.exit(0) } catch {}', /called process\.exit\(0\)/],
    ['await new Promise(() => setTimeout(() => process.exit(4)))', /called process\.exit\(4\)/],
    ['await new Promise(() => setTimeout(() => { throw new Error("timer") }))', /timer/],
    ['Promise.reject(new Error("floating"))', /floating/],
    ['await new Promise(() => {})', /can never settle/],
    ['await new Promise(() => {})', /can never settle/],
    ['(function f() { f() })()', /Maximum call stack/],
    ['process.kill(process.pid, "SIGKILL")', /ended its process on SIGKILL/],
  ];
  const cases = failures.map(([body], n) => `if (source.includes('(${n})')) { ${body} }`);
  const { problems, results, read } = await runInProject(
    manyFiles(failures.length + 1),
    {
      'first.js': replacing('old', 'one.old'),
      'bad.js': `module.exports = async ({ source }) => { ${cases.join('\n')}; return 'bad.' + source; };`,
      'last.js': replacing('old', 'two'),
    },
    { workers: 1 },
  );

  expect(problems).toMatchObject(
    failures.map(([, message]) => ({ codemod: 'bad', message: expect.stringMatching(message) })),
  );
  expect(results.map(({ counts }) => counts.ok)).toEqual([13, 1, 13]);
  expect(read('f011.js')).toBe('one.two(11);\n');
});

test('reports an error that comes after the codemod has returned', async () => {
  const { problems } = await runInProject(
    { 'a.json': {} },
    {
      'early.json.js': 'module.exports = () => { setTimeout(() => { throw new Error("late") }); };',
      'waits.json.js': 'module.exports = () => new Promise((done) => setTimeout(done, 100));',
    },
    { workers: 1 },
  );
  expect(problems).toMatchObject([{ codemod: 'early', message: expect.stringContaining('late') }]);
});

test('puts a time limit on a project codemod, and on one in this thread', async () => {
  const looping = await runInProject(
    { 'a.json': {} },
    {
      'a.project.js': 'module.exports = (p) => { for (;;) p.read("a.json"); };',
      'b.json.js': 'module.exports = () => ({ b: 1 });',
    },
    { workers: 1, timeout: 1500 },
  );
  const waiting = await runInProject(
    { 'a.json': {} },
    { 'a.json.js': 'module.exports = () => new Promise(() => {});' },
    { timeout: 50 },
  );

  expect(looping.problems).toMatchObject([{ code: 'codemod-timed-out', codemod: 'a' }]);
  expect(looping.results[1].counts.ok).toBe(1);
  expect(waiting.problems).toMatchObject([{ code: 'codemod-timed-out', path: 'a.json' }]);
});

test('gives up on a codemod that hangs on every file', async () => {
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`${n}.json`, {}]));
  const source = 'module.exports = () => new Promise(() => setInterval(() => {}, 1000));';
  const run = runInProject(files, { 'stuck.json.js': source }, { workers: 1, timeout: 100 });
  await expect(run).rejects.toThrow(/stuck ran out of time on each of its first 3 files/);
});

test('ends its workers when aborted', async () => {
  const controller = new AbortController();
  let pid;
  const run = runInProject(
    { 'a.json': {} },
    { 'a.json.js': 'module.exports = () => { console.log("%d", process.pid); for (;;); };' },
    {
      workers: 1,
      signal: controller.signal,
      onOutput({ text }) {
        pid = Number(text);
        controller.abort(new Error('enough'));
      },
    },
  );
  await expect(run).rejects.toThrow('enough');
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

test('stops when a file changes under it', async () => {
  const log = join(createProject(), 'path');
  const run = runInProject(
    { 'a.js': 'a' },
    {
      'a.js': `const fs = require('fs');
        module.exports = ({ path }, api, { log }) => {
          fs.writeFileSync(log, path); fs.writeFileSync(path, 'theirs'); return 'ours';
        };`,
    },
    { task: { options: { log } } },
  );
  await expect(run).rejects.toMatchObject({ code: 'file-changed' });
  expect(readFileSync(readFileSync(log, 'utf8'), 'utf8')).toBe('theirs');
});

test.each([
  [{ timeout: 0 }, /time limit/],
  [{ workers: -1 }, /-1 workers/],
  [{ workers: 1, task: { options: { f() {} } } }, /plain data/],
])('refuses the options %j', async (options, message) => {
  const codemods = { 'a.json.js': 'module.exports = () => {};' };
  await expect(runInProject({}, codemods, options)).rejects.toThrow(message);
});
