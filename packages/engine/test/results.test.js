import { createRequire } from 'node:module';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { replacing, runInProject } from './run-in-project.js';

describe('warnings', () => {
  const warning = (place) =>
    `export default { name: 'w', transform: () => ({ meta: { warnings: [{ ...${JSON.stringify(place)}, message: 'Look.' }] } }) };`;

  test.each([
    ['lines are added above', ['one', 'a();\nb();\none'], { line: 4, column: 5 }],
    ['its own line is edited', ['two(', 'a();\n  longer.name('], { line: 3, column: 15 }],
    [
      'its line is moved',
      ['one();\ntwo(risk);\nthree();', 'one();\nthree();\ntwo(risk);'],
      { line: 3, column: 5 },
    ],
    ['its line is removed', ['two(risk);\n', ''], { line: 2, column: 1 }],
  ])('land in the final file when %s', async (_, [old, fresh], place) => {
    const { problems } = await runInProject(
      { 'a.js': 'one();\ntwo(risk);\nthree();\n' },
      { 'w.js': warning({ line: 2, column: 5 }), 'later.js': replacing(old, fresh) },
    );
    expect(problems).toMatchObject([
      { severity: 'warning', codemod: 'w', message: 'Look.', ...place },
    ]);
    expect(problems[0].frame).toContain(`> ${place.line} |`);
  });

  test('cope with a line that is not there, and with a very long one', async () => {
    const { problems } = await runInProject(
      { 'a.js': `${'a;'.repeat(500)}risk;${'b;'.repeat(500)}` },
      { 'far.js': warning({ line: 9 }), 'long.js': warning({ line: 1, column: 1001 }) },
    );
    const [row, mark] = problems[1].frame.split('\n');
    expect(problems[0].line).toBe(1);
    expect(row.length).toBeLessThan(140);
    expect(row.slice(mark.indexOf('^'))).toMatch(/^risk/);
  });
});

describe('source maps', () => {
  const magicString = createRequire(import.meta.url).resolve('magic-string');
  const mapped = `
    import MagicString from ${JSON.stringify(magicString)};
    export default ({ source }) => {
      const text = new MagicString(source);
      const cut = source.indexOf('function');
      text.move(0, cut, source.length).replace('value', 'amount');
      return { code: text.toString(), map: text.generateMap({ hires: true }) };
    };`;
  const source = 'const first = 1;\nfunction twice(value) {\n  return old(2);\n}\n';

  function trace(map, text, word) {
    const lines = text.slice(0, text.indexOf(word)).split('\n');
    const place = { line: lines.length, column: lines.at(-1).length };
    const { source: path, line, column } = originalPositionFor(new TraceMap(map), place);
    return [path, line, column];
  }

  test('trace back through a given map, a worked-out one and a move', async () => {
    const { sourceMaps, read } = await runInProject(
      { 'a.js': source, 'same.js': '' },
      {
        'a.js': `${mapped} export const needs = ['function'];`,
        'b.js': replacing('return old(', 'log();\n  return library.fresh(true, '),
        'c.project.js': 'export default (project) => project.move("a.js", "b.js");',
      },
      { sourceMaps: true },
    );
    const traced = (word) => trace(sourceMaps.get('b.js'), read('b.js'), word);

    expect([...sourceMaps.keys()]).toEqual(['b.js']);
    expect(sourceMaps.get('b.js').sourcesContent).toEqual([source]);
    expect(['first', 'twice', 'amount', 'return', 'fresh', '2'].map(traced)).toEqual([
      ['a.js', 1, 6],
      ['a.js', 2, 9],
      ['a.js', 2, 15],
      ['a.js', 3, 2],
      ['a.js', 3, 9],
      ['a.js', 3, 13],
    ]);
  });

  test('are worked out when the given one is no map', async () => {
    const { sourceMaps, read } = await runInProject(
      { 'a.js': source },
      { 'a.js': 'module.exports = ({ source }) => ({ code: "\\n" + source, map: "junk" });' },
      { sourceMaps: true },
    );
    expect(trace(sourceMaps.get('a.js'), read('a.js'), 'twice')).toEqual(['a.js', 2, 9]);
  });
});

describe('replacements', () => {
  const replace = (fresh) => `module.exports = ({ source }) => ({
    code: source.replace("from 'old'", "from 'fresh'"),
    meta: { replacements: { old: '${fresh}' } },
  });`;
  const manifest = { devDependencies: { old: '1', z: '1' } };
  const user = { 'package.json': manifest, 'a.js': "import a from 'old';" };

  test.each([
    ['every use is gone', { 'README.md': "'old'" }, { fresh: '^2.0.0', z: '1' }],
    ['no file changed', { 'a.js': '' }, { old: '1', z: '1' }],
    [
      'a subpath is still required',
      { 'b.cjs': "require('old/x');" },
      { fresh: '^2.0.0', old: '1', z: '1' },
    ],
    [
      'a style sheet uses it',
      { 'b.scss': "@use '~old/x';" },
      { fresh: '^2.0.0', old: '1', z: '1' },
    ],
    [
      'a script runs it',
      { 'package.json': { ...manifest, scripts: { a: 'old --all' } } },
      { fresh: '^2.0.0', old: '1', z: '1' },
    ],
    [
      'the new one is there',
      { 'package.json': { devDependencies: { fresh: '3', old: '1' } } },
      { fresh: '3' },
    ],
  ])('when %s', async (_, files, expected) => {
    const { read } = await runInProject({ ...user, ...files }, { 'r.js': replace('fresh@^2.0.0') });
    expect(JSON.parse(read('package.json')).devDependencies).toEqual(expected);
  });

  test("go to each member's own manifest, as part of the codemod's changes", async () => {
    const { read, results } = await runInProject(
      {
        'package.json': {},
        'a/package.json': manifest,
        'a/src/a.js': user['a.js'],
        'b/package.json': manifest,
      },
      { 'r.js': replace('fresh') },
      { resolveRange: async (name) => `^${name.length}` },
    );
    expect(JSON.parse(read('a/package.json')).devDependencies).toEqual({ fresh: '^5', z: '1' });
    expect(results[0].changes.map(({ path }) => path).sort()).toEqual([
      'a/package.json',
      'a/src/a.js',
    ]);
  });

  test('add no package for a module of Node', async () => {
    const { read } = await runInProject(user, { 'r.js': replace('node:util') });
    expect(JSON.parse(read('package.json'))).toEqual({ devDependencies: { z: '1' } });
  });
});
