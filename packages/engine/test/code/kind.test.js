import { describe, expect, test } from 'vitest';
import { editing, runTransform } from './run-transform.js';

const rename = editing((root, j) =>
  root.find(j.Identifier, { name: 'old' }).forEach(({ node }) => (node.name = 'fresh')),
);
const typeOfString = (file, { j }) => j(file.source).find(j.Literal).get().node.type;

describe('the transform', () => {
  test('gets the file, the api and the options, and may be async', async () => {
    const transform = async (file, api, options) => {
      await Promise.resolve();
      api.stats('seen', 2);
      api.report(file.path);
      return `${file.source} ${options.word} ${api.j === api.jscodeshift}`;
    };
    expect(await runTransform(transform, 'a', { options: { word: 'b' } })).toEqual({
      code: 'a b true',
      stats: [['seen', 2]],
      reports: ['/project/file.js'],
    });
  });

  test.each([undefined, null, ''])('skips the file by returning %j', async (nothing) => {
    expect((await runTransform(() => nothing, 'a')).code).toBeUndefined();
  });

  test('may be an object, and return the long form', async () => {
    const meta = { warnings: [{ line: 1, message: 'Look.' }] };
    const transform = ({ file }) => ({ code: `${file.source} ${file.filename}`, map: '{}', meta });
    const result = await runTransform({ default: { name: 'long', transform } }, 'a');
    expect(result).toMatchObject({ code: 'a /project/file.js', map: '{}', meta });
  });

  test('fails if it returns the tree', async () => {
    await expect(runTransform((file, { j }) => j(file.source), 'a')).rejects.toThrow('toSource');
  });

  test('must be exported', async () => {
    await expect(runTransform({ other() {} }, '')).rejects.toThrow(
      'codemod.js exports no transform',
    );
  });
});

describe('the parser', () => {
  test.each([
    ['the default', {}, {}, 'StringLiteral'],
    ['the default for JavaScript', {}, { defaultParser: 'babel' }, 'Literal'],
    ['not that for TypeScript', {}, { defaultParser: 'babel', language: 'mts' }, 'StringLiteral'],
    ['the one for every file', {}, { parser: 'babel', language: 'ts' }, 'Literal'],
    ['the exported one above all', { parser: 'babylon' }, { parser: 'babel' }, 'StringLiteral'],
    [
      'a configured one',
      {},
      { parser: 'babylon', parserConfig: { plugins: ['estree'] } },
      'Literal',
    ],
  ])('is %s', async (_name, exports, settings, type) => {
    expect(
      (await runTransform({ default: typeOfString, ...exports }, "f('a')", settings)).code,
    ).toBe(type);
  });

  test('may be an object', async () => {
    const { parse } = await import('@babel/parser');
    const parser = {
      parse: (code) =>
        parse(code, { plugins: [['pipelineOperator', { proposal: 'fsharp' }]], tokens: true }),
    };
    expect((await runTransform({ default: rename, parser }, 'old |> b;')).code).toBe('fresh |> b;');
  });

  test('must be one that exists', async () => {
    await expect(runTransform({ default: rename, parser: 'acorn' }, '')).rejects.toThrow('"acorn"');
  });

  const modern = [
    'const a = old satisfies B;',
    '@a export class B { @c accessor d = old; }',
    'export @a class B { c = old; }',
    'using a = old();\nawait using b = c();',
    "import a from './a.json' with { type: 'json' };\nold(a);",
    "import a from './a.json' assert { type: 'json' };\nold(a);",
    'class A { static #b = 1n; static { old ??= #b in A; } }',
    '// @flow\nopaque type A = {| +b: ?string |};\nconst c = (old: any);',
    'with (old) { a = 010; }',
    'const a = <number>old;',
    'const a = <b>{old}</b>;',
  ];
  describe.each([{}, { defaultParser: 'babel' }, { language: 'ts' }])('with %j', (settings) => {
    test.each(modern)('reads and keeps %s', async (text) => {
      expect((await runTransform(rename, text, settings)).code).toBe(text.replace('old', 'fresh'));
    });
  });

  test.each(['class A { b = old; }', 'const a: B = old;'])('named flow reads %s', async (text) => {
    const { code } = await runTransform({ default: rename, parser: 'flow' }, text);
    expect(code).toBe(text.replace('old', 'fresh'));
  });

  test('reports the error of the dialect that got furthest', async () => {
    await expect(runTransform(rename, 'type A = {| b: 1 |};\n\nconst = 1;')).rejects.toThrow(
      '(3:6)',
    );
  });
});
