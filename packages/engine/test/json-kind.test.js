import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createJsonApi as json } from '../src/kinds/json/json-api.js';
import { runInProject } from './run-in-project.js';

describe('json()', () => {
  const manifest = { dependencies: { '@a/b': '1', 'c.js': '2' }, list: [1, 2, 3], none: null };

  test('reads by path', () => {
    const api = json(manifest);
    expect(api.get('dependencies.@a/b')).toBe('1');
    expect(api.get(['dependencies', 'c.js'])).toBe('2');
    expect([api.get('none', 5), api.get('a.b', 6), api.get()]).toEqual([5, 6, manifest]);
    expect([api.has('list[2]'), api.has('list[3]'), api.has('toString')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('changes only its own copy', () => {
    const before = structuredClone(manifest);
    const api = json(manifest).set('a.b', 1).remove('dependencies.@a/b').remove('list[1]');
    api.remove('not.there').get('list').push(9);
    api.root().list.push(9);

    const dependencies = { 'c.js': '2' };
    expect(api.root()).toEqual({ dependencies, list: [1, 3], none: null, a: { b: 1 } });
    expect(manifest).toEqual(before);
  });

  test('keeps existing values in a merge, unless told to overwrite', () => {
    const merge = (options) =>
      json({ b: { c: 1 }, e: 1 }).merge({ a: 2, b: { c: 2, d: 2 }, e: {} }, options);
    expect(JSON.stringify(merge().root())).toBe('{"b":{"c":1,"d":2},"e":1,"a":2}');
    expect(merge({ overwrite: true }).root()).toEqual({ a: 2, b: { c: 2, d: 2 }, e: {} });
  });
});

test('writes the smallest edit, and leaves lockfiles and arrays alone', async () => {
  const { read, results } = await runInProject(
    {
      'tsconfig.json': '{\n\t// Why.\n\t"a": 1, /* b */\n\t"b": [1,2],\n}',
      'same.jsonc': '{"a":2}',
      'list.json': '[]',
      'package-lock.json': '{"a":1}',
      'app/npm-shrinkwrap.json': '{"a":1}',
    },
    { 'a.json.ts': 'export default (file, { json }) => json(file.json).set("a", 2).root();' },
  );
  expect(read('tsconfig.json')).toBe('{\n\t// Why.\n\t"a": 2, /* b */\n\t"b": [1,2],\n}');
  expect(results[0].counts).toEqual({ ok: 1, unmodified: 1, skipped: 1, error: 0 });
});

test('takes an object that was changed in place, with its path, folder and options', async () => {
  const { read, root } = await runInProject(
    { 'a.json': '{}' },
    {
      'a.json.js':
        'module.exports = async (f, { cwd }, o) => Object.assign(f.json, { v: [f.path, cwd, o.x] });',
    },
    { task: { options: { x: 1 } } },
  );
  expect(JSON.parse(read('a.json')).v).toEqual([join(root, 'a.json'), root, 1]);
});

test('tells a forgotten .root() from a file that is not JSON', async () => {
  const { problems } = await runInProject(
    { 'a.json': '{}', 'b.json': '{\n  a: 1 }' },
    { 'a.json.js': 'module.exports = (file, { json }) => json(file.json).set("a", 1);' },
  );
  expect(problems).toMatchObject([
    { severity: 'error', path: 'a.json', message: expect.stringContaining('.root()') },
    { severity: 'warning', path: 'b.json', code: 'unparsable-file', line: 2 },
  ]);
});
