import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectSameOutput } from './support/convert.js';
import { runNode } from './support/run.js';

describe('the order of loading', () => {
  const loud = { 'loud.js': "console.log('loud');\nmodule.exports = 1;\n" };

  test('a require inside a condition still runs only then, and is reported', async () => {
    const main =
      "if (process.env.NEVER) require('./loud');\nconsole.log(process.pid && require('./loud'));\n";
    const { reports } = await expectSameOutput({ ...loud, 'main.js': main });
    expect(reports).toEqual([expect.stringMatching(/^main\.js:\d+: "\.\/loud" stays a `require`/)]);
  });

  test.each([
    ['output', "console.log('first'); const a = require('./loud');"],
    [
      'output from a function',
      "const say = () => console.log('first'); const n = say(); require('./loud');",
    ],
    ['output in the same statement', "const a = [console.log('first'), require('./loud')];"],
    [
      'a require that stays',
      "if (process.pid) require('./env'); require('./loud'); console.log(1);",
    ],
    [
      'a write to the environment',
      "process.env.A = 'set'; const a = require('./env'); console.log(a);",
    ],
    [
      'a read of what it changes',
      "const before = globalThis.mark; require('./mark'); console.log(before);",
    ],
    [
      'a call into another module',
      "const s = require('./state'); s.set(5); const v = require('./value'); console.log(v);",
    ],
    [
      'a read of a changing export',
      "const { n } = require('./state'); require('./bump'); console.log(n);",
    ],
    [
      'a patched built-in',
      "require('os').EOL2 = 1; require('os').type = () => 'x'; const { type } = require('os'); console.log(type());",
    ],
    [
      'a file that is written first',
      "require('fs').writeFileSync('n.json', '2'); const n = require('./n.json'); console.log(n); require('fs').writeFileSync('n.json', '1');",
    ],
    [
      'an optional dependency',
      "let a; try { a = require('nowhere'); } catch (error) { a = error.code; } console.log(a);",
    ],
  ])('holds after %s', async (_, main) => {
    await expectSameOutput({
      ...loud,
      'env.js': "console.log('env'); module.exports = process.env.A;",
      'mark.js': 'globalThis.mark = 1;',
      'state.js': 'exports.n = 0; exports.set = (n) => { exports.n = n; };',
      'value.js': "module.exports = require('./state').n;",
      'bump.js': "require('./state').set(9);",
      'n.json': '1',
      'main.js': main,
    });
  });

  test('a module that does nothing as it loads is imported, even after output', async () => {
    const main = "console.log('first');\nconst quiet = require('./quiet');\nconsole.log(quiet);\n";
    const { read } = await expectSameOutput({ 'quiet.js': 'module.exports = 1;', 'main.js': main });
    expect(read('main.js')).not.toContain('require');
  });

  test('a call that changes nothing does not hold back an import', async () => {
    const { read } = await expectSameOutput({
      ...loud,
      'twice.js': 'module.exports = (n) => n * 2;',
      'main.js': "const two = require('./twice')(1);\nconsole.log(require('./loud'), two);\n",
    });
    expect(read('main.js')).not.toContain('require');
  });

  test('a module can be required while an import of it is still waiting', async () => {
    await expectSameOutput({
      ...loud,
      'early.js': "if (process.pid) console.log(require('./loud'));",
      'main.js': "require('./early'); const a = require('./loud'); console.log(a);",
    });
  });

  test('a computed require gets the same values, and is reported', async () => {
    const { reports } = await expectSameOutput({
      'plugins/a.js': 'module.exports = () => 1;',
      'plugins/b.js': 'exports.b = 2;',
      'main.js':
        "for (const name of ['a', 'b']) console.log(typeof require(`./plugins/${name}`), { ...require('./plugins/' + name) });",
    });
    expect(reports.join()).toMatch(/main\.js:\d+: The module that this `require` loads/);
  });
});

test.each([
  ['a choice of two', "require(process.pid ? './a' : './b')"],
  ['a name from a list', "['./a'].map((name) => require(name))[0]"],
])('a require of %s still gets the function', async (_, load) => {
  await expectSameOutput({
    'a.js': 'module.exports = () => 1;',
    'b.js': "module.exports = require('./a');",
    'main.js': `console.log(${load}());`,
  });
});

describe('cycles', () => {
  const main = "console.log(require('./a').a());";

  test.each([
    [
      'used only later',
      "const b = require('./b'); exports.a = () => b.b(); exports.c = 1;",
      "const a = require('./a'); exports.b = () => a.c;",
    ],
    [
      'closed inside a function',
      "const b = require('./b'); module.exports = { a: () => b(), c: 1 };",
      "module.exports = () => require('./a').c;",
    ],
  ])('one that is %s is converted', async (_, a, b) => {
    await expectSameOutput({ 'a.js': a, 'b.js': b, 'main.js': main });
  });

  test.each([
    [
      'reads half-loaded exports',
      "exports.early = 1; const b = require('./b'); exports.a = () => b.b;",
      "const a = require('./a'); exports.b = [a.early, a.a];",
    ],
    [
      'holds stale exports',
      "const b = require('./b'); module.exports = { a: () => b.b() };",
      "const a = require('./a'); exports.b = () => typeof a.a;",
    ],
  ])('one that %s stays CommonJS', async (_, a, b) => {
    const files = { 'a.js': a, 'b.js': b, 'main.js': main };
    const { reports } = await expectSameOutput(files, { staying: ['a', 'b'] });
    expect(reports).toEqual([
      expect.stringMatching(/^a\.cjs:1: .*cycle/),
      expect.stringMatching(/^b\.cjs:1: .*cycle/),
    ]);
  });

  test.each([
    ['a call', 'b.c()', "exports.c = () => require('./a').c;"],
    ['a getter', 'b.c', "module.exports = { get c() { return require('./a').c; } };"],
  ])('where %s closes one during loading, only the waiting file stays', async (_, use, b) => {
    const a = `const b = require('./b'); exports.c = 1; const n = ${use}; exports.a = () => n;`;
    await expectSameOutput({ 'a.js': a, 'b.js': b, 'main.js': main }, { staying: ['a'] });
  });
});

test('a sloppy function that another file calls without an object keeps its this', async () => {
  const files = {
    'm.js': 'exports.f = function () { return typeof this; };',
    'main.js': "const { f } = require('./m'); console.log(f());",
  };
  await expectSameOutput(files, { staying: ['m'] });
});

test.each([
  ['an implicit global', 'leak = 1; module.exports = leak;'],
  ['with', 'with ({ a: 1 }) module.exports = a;'],
  ['an octal number', 'module.exports = 010;'],
  ['a top-level return', 'module.exports = 1; return;'],
  ['a top-level this', 'this.a = 1;'],
  ['this as the global object', 'module.exports = (function () { return typeof this; })();'],
  ['aliased arguments', 'function f(a) { a = 2; return arguments[0]; } module.exports = f(1);'],
  ['a function outside its block', '{ function f() { return 1; } } module.exports = f();'],
  ['a write to a frozen object', 'const a = Object.freeze({}); a.b = 1; module.exports = a;'],
  ['a test for CommonJS', "if (typeof module === 'object') module.exports = 1;"],
  ['late exports', 'setTimeout(() => { module.exports = 1; });'],
  ['a direct eval', "eval('exports.a = 1');"],
  ['module.parent', 'module.exports = typeof module.parent.filename;'],
])('a file with %s becomes .cjs, with a report', async (_, text) => {
  const files = { 'm.js': `\n${text}`, 'main.js': "const m = require('./m'); console.log(m);" };
  const { reports } = await expectSameOutput(files, { staying: ['m'] });
  expect(reports).toContainEqual(expect.stringMatching(/^m\.cjs:2: This file stays CommonJS/));
});

test('a module that is reloaded through the cache stays CommonJS', async () => {
  const main = "require('./m'); delete require.cache[require.resolve('./m')]; require('./m');";
  await expectSameOutput(
    { 'm.js': 'console.log(1);', 'main.js': main },
    { staying: ['m', 'main'] },
  );
});

test('a main check holds through a link and without the extension', async () => {
  const { root } = await expectSameOutput({
    'cli.js': '#!/usr/bin/env node\nconsole.log(require.main === module, !module.parent);\n',
    'main.js': "require('./cli');",
  });
  symlinkSync('cli.js', join(root, 'link'));
  for (const name of ['cli.js', 'cli', 'link'])
    expect(runNode(root, name).stdout).toBe('true true\n');
});

test('paths are found as require found them', async () => {
  await expectSameOutput({
    'a.js': "module.exports = 'file';",
    'a/index.js': "module.exports = ['folder', require('../a'), require('./deep').path];",
    'a/deep/package.json': { main: 'lib/start' },
    'a/deep/lib/start.js': "exports.path = require('path').relative(__dirname, __filename);",
    'odd #1%.js': 'module.exports = 1;',
    'data.json': { a: 1 },
    'main.js': `const a = require('./a/'), odd = require('./odd #1%'), { a: one } = require('./data');
      console.log(a, odd, one, require('path').basename(require.resolve('./a')));`,
  });
});

test('packages are imported by what Node sees of them', async () => {
  const { read, reports } = await expectSameOutput({
    'node_modules/plain/index.js': "exports.seen = 1; exports['un' + 'seen'] = 2;",
    'node_modules/plain/sub.js': 'module.exports = 3;',
    'node_modules/dual/package.json': { exports: { import: './m.mjs', require: './c.js' } },
    'node_modules/dual/c.js': 'module.exports = () => 4;',
    'node_modules/dual/m.mjs': 'export const other = 4;',
    'main.js': `const { seen } = require('plain');
const { unseen } = require('plain');
const sub = require('plain/sub');
const dual = require('dual');
console.log(seen, unseen, sub, dual());`,
  });
  expect(read('main.js')).toContain("import { seen } from 'plain';");
  expect(read('main.js')).toContain("import sub from 'plain/sub.js';");
  expect(reports).toEqual([expect.stringContaining('another build')]);
});
