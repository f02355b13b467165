import { limits } from '@modlift/files';
import { describe, expect, test } from 'vitest';
import { replacing, runInProject } from './run-in-project.js';

const writing = (path, text) =>
  `module.exports = (p) => p.write(${JSON.stringify(path)}, ${JSON.stringify(text)});`;

test('drops a broken edit, keeps those around it, and shows where it broke', async () => {
  const { read, problems, results } = await runInProject(
    { 'a.js': 'function f() {\n  return p.then(one);\n}\n' },
    {
      'first.js': replacing('one', 'two'),
      'breaks.js': replacing('p.then', '.then'),
      'last.js': replacing('f()', 'g()'),
    },
  );

  expect(read('a.js')).toBe('function g() {\n  return p.then(two);\n}\n');
  expect(results.map(({ changes }) => changes.length)).toEqual([1, 0, 1]);
  expect(problems).toMatchObject([
    {
      severity: 'error',
      code: 'broken-edit',
      codemod: 'breaks',
      path: 'a.js',
      line: 2,
      column: 10,
    },
  ]);
  expect(problems[0].frame).toBe(
    ['  1 | function f() {', '> 2 |   return .then(two);', '    |          ^', '  3 | }'].join(
      '\n',
    ),
  );
});

describe('each language', () => {
  test.each([
    ['a.ts', 'let a: A;', '"é😀";\nlet a: ;', 2],
    ['a.ts', 'a;', '<a>b</a>;', 1],
    ['a.js', 'let a;', 'let a;\n\nlet a;', 3],
    ['a.mjs', 'export {};', 'export {};\nreturn;', 2],
    ['a.js', 'function f() {}', 'function f() {\nawait g(); }', 2],
    ['a.jsx', '<a />;', '<a></b>;', 1],
    ['a.js', '// @flow\nlet a: ?A;', '// @flow\nlet a: ?A;\nlet b: ?;', 3],
    ['a.js', 'let a;', 'let a;\nconst b: number = 1;', 2],
    ['a.cjs', 'let a;', 'let a;\nimport b from "b";', 2],
    ['a.json', '{}', '{\n"a" 1}', 2],
    ['package.json', '{}', '{\n// no\n}', 2],
    ['a.css', 'a {}', '\na { b: c', 2],
    ['a.scss', 'a {}', 'a { b { }', 1],
    ['a.less', 'a {}', 'a { b { }', 1],
    ['a.html', '<p></p>', '<p></p>\n<div <</', 2],
    ['a.vue', '<template/>\n<script>\na\n</script>', '<template/>\n<script>\na +* b\n</script>', 3],
    ['a.svelte', '<p/>\n<style>a {}</style>', '<p/>\n<style>a {</style>', 2],
  ])('refuses a broken %s: %j to %j', async (path, before, after, line) => {
    const codemods = { 'w.project.js': writing(path, after) };
    const { read, problems } = await runInProject({ [path]: before }, codemods);
    expect(problems).toMatchObject([{ code: 'broken-edit', path, line }]);
    expect(read(path)).toBe(before);
  });

  test.each([
    ['a.js', 'import type { A } from "a"; const old = (a: ?{| b: A |}) => (a: any);'],
    ['a.js', '// @flow\ncomponent A(b: string) { return old as B; }'],
    ['a.js', 'export v from "a"; const b = ::c.old; @d class E {}'],
    ['a.cjs', 'with (old) { 010; } return;'],
    ['a.js', 'let a; let a; old;'],
    ['a.js', 'const a = <number>old;'],
    ['a.js', 'class A { public old() { return b!; } }'],
    ['a.ts', 'using a = <A>old satisfies B; class C { constructor(@D() e) {} }'],
    ['a.d.ts', 'export const old: number; export function f(): void;'],
    ['a.vue', '<script setup lang="ts">const a = <number>old</script><style>a {</style>'],
  ])('keeps an edit of the %s %j', async (path, text) => {
    const codemods = { 'r.js': replacing('old', 'fresh') };
    const { read, problems } = await runInProject({ [path]: text }, codemods);
    expect(problems).toEqual([]);
    expect(read(path)).toBe(text.replace('old', 'fresh'));
  });
});

test('counts columns in characters', async () => {
  const { problems } = await runInProject({ 'a.js': '"éé"; a' }, { 'b.js': replacing('a', ')') });
  expect(problems).toMatchObject([{ line: 1, column: 7 }]);
});

test('reports a file that never parsed once, and blames no codemod', async () => {
  const parsing = 'module.exports = ({ source }, { j }) => j(source).find(j.Node).toSource();';
  const { problems, results, changeSet } = await runInProject(
    { 'a.js': 'old();\nlet = = 1;\n' },
    { 'a.js': parsing, 'b.js': replacing('old', 'fresh'), 'c.js': parsing },
  );

  expect(problems).toMatchObject([{ severity: 'warning', code: 'unparsable-file', line: 2 }]);
  expect(problems[0].codemod).toBeUndefined();
  expect(results.map(({ counts }) => counts.error)).toEqual([1, 1, 1]);
  expect(changeSet.changes()).toEqual([]);
});

test('lets a codemod mend a file that did not parse', async () => {
  const { read } = await runInProject({ 'a.js': 'a = = 1;' }, { 'b.js': replacing('= =', '=') });
  expect(read('a.js')).toBe('a = 1;');
});

test('checks an extension that was asked for as the kind would', async () => {
  const { problems, read } = await runInProject(
    { 'a.es6': 'old();', 'b.md': '# The old way' },
    { 'r.js': replacing('old', 'new +') },
    { task: { extensions: ['es6', 'md'] } },
  );
  expect(problems).toMatchObject([{ code: 'broken-edit', path: 'a.es6' }]);
  expect(read('b.md')).toBe('# The new + way');
});

test('skips files past the limits, binary files and edits that cannot be encoded', async () => {
  const depth = limits.nesting + 1;
  const { problems, results, changeSet } = await runInProject(
    {
      'big.js': `old('${'x'.repeat(limits.fileSize)}');`,
      'binary.js': Buffer.from([0x47, 0, 0, 0x10, 0xff, 0, 1]),
      'brackets.js': `old('${'['.repeat(depth)}');`,
      'deep.js': `old${'('.repeat(depth)}1${')'.repeat(depth)};`,
      'latin.js': Buffer.from('old("caf\xe9");', 'latin1'),
    },
    { 'a.js': replacing('old', '新'), 'b.js': replacing('none', '') },
  );

  expect(problems.map(({ path, severity }) => [path, severity])).toEqual([
    ['big.js', 'notice'],
    ['binary.js', 'warning'],
    ['deep.js', 'notice'],
    ['latin.js', 'warning'],
  ]);
  expect(results[0].counts).toEqual({ ok: 1, unmodified: 0, skipped: 4, error: 0 });
  expect(changeSet.changes().map(({ path }) => path)).toEqual(['brackets.js']);
});

test('gives a file its own form back', async () => {
  const save = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const { changeSet } = await runInProject(
    { 'a.js': save('a;\r\nb;\r\n') },
    { 'a.js': replacing('a;\n', 'a;\nc;\r\n') },
  );
  expect(Buffer.from(changeSet.read('a.js').bytes)).toEqual(save('a;\r\nc;\r\nb;\r\n'));
});

test("checks a file that only the codemod's own parser reads with that parser", async () => {
  const { problems, read } = await runInProject(
    { 'a.js': 'old |> f(%);', 'b.js': '1 + old |> f(%);' },
    { 'r.js': `${replacing('1 + old', '1 + *').replace(/;$/, '')}.replace('old', 'fresh');` },
    {
      parser: 'babylon',
      parserConfig: { plugins: [['pipelineOperator', { proposal: 'hack', topicToken: '%' }]] },
    },
  );
  expect(read('a.js')).toBe('fresh |> f(%);');
  expect(problems).toMatchObject([{ code: 'broken-edit', path: 'b.js', line: 1, column: 5 }]);
});
