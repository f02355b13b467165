import { expect, test } from 'vitest';
import { writeFiles } from '../../../../test/support/project.js';
import { expectSameOutput } from './support/convert.js';
import { runNode } from './support/run.js';

const m = "const m = require('./m');";

test('the import fits the exports of its target', async () => {
  const { read, reports } = await expectSameOutput({
    'm.js': 'exports.add = (a, b) => a + b;\n',
    'f.js': 'module.exports = function () { return 1; };\n',
    'main.js': `${m}\nconst f = require('./f');\nconsole.log(m.add(f(), 2));\n`,
  });
  expect(read('m.js')).toBe('export const add = (a, b) => a + b;\n');
  expect(read('f.js')).toBe('export default function () { return 1; }\n');
  expect(read('main.js')).toContain("import * as m from './m.js';\nimport f from './f.js';\n");
  expect(reports).toEqual([]);
});

/** Each row: what the module does, then the module, then a file that uses it. */
const CASES = [
  [
    'has computed keys',
    "for (const key of ['b', 'a']) exports[key] = key;",
    `${m} console.log(m, m.a);`,
  ],
  ['is printed whole', 'exports.b = 1; exports.a = 2;', `${m} console.log(m, Object.keys(m));`],
  ['exports nothing', 'const a = 1;', `${m} console.log(m);`],
  [
    'lacks a name that is asked for',
    'exports.a = 1;',
    "const { a, b, c = 3 } = require('./m'); console.log(a, b, c);",
  ],
  ['is asked for a method of Object', 'exports.a = 1;', `${m} console.log(m.hasOwnProperty('a'));`],
  [
    'changes an export later',
    'exports.count = 0; exports.up = () => { exports.count += 1; };',
    `${m} const { count, up } = require('./m'); up(); console.log(count, m.count);`,
  ],
  [
    'exports a variable that it reassigns',
    'let count = 0; const up = () => count++; module.exports = { count, up };',
    `${m} m.up(); console.log(m.count);`,
  ],
  ['exports a variable before it is set', 'exports.a = a; var a = 1;', `${m} console.log(m.a);`],
  [
    'reads an export before it is set',
    'const f = () => exports.a; exports.b = f(); exports.a = 1;',
    `${m} console.log(m.b, m.a);`,
  ],
  [
    'uses this',
    'exports.n = 1; exports.up = function () { return ++this.n; };',
    `${m} console.log(m.up(), m.n);`,
  ],
  [
    'is patched by its user',
    'exports.a = () => 1; exports.b = () => exports.a();',
    `${m} m.a = () => 2; console.log(m.b());`,
  ],
  [
    'has a getter',
    'let n = 0; module.exports = { get next() { return n++; } };',
    `${m} console.log(m.next, m.next);`,
  ],
  [
    'hangs members on a function',
    'module.exports = () => 1; module.exports.two = 2;',
    `${m} const { two } = m; console.log(m(), two);`,
  ],
  [
    'chains exports',
    'exports = module.exports = make; exports.a = 1; function make() { return exports.a; }',
    `${m} console.log(m(), m.a);`,
  ],
  [
    'chains a variable',
    'var app = exports = module.exports = {}; app.a = 1; exports.b = 2;',
    `${m} console.log(m);`,
  ],
  [
    'declares exports itself',
    'var exports = module.exports = {}; exports.a = 1;',
    `${m} console.log(m);`,
  ],
  [
    'writes to stale exports',
    'exports.a = 1; module.exports = { b: 2 }; exports.c = 3;',
    `${m} console.log(m);`,
  ],
  ['only reassigns exports', 'exports = { a: 1 };', `${m} console.log(m);`],
  [
    'exports in a condition',
    'if (process.pid) module.exports = 1; else module.exports = 2;',
    `${m} console.log(m);`,
  ],
  [
    'exports from a function that it calls',
    '(function () { module.exports = [1]; })();',
    `${m} console.log(m);`,
  ],
  [
    'exports what a function returns',
    'module.exports = function () { return 5; }();',
    `${m} console.log(m);`,
  ],
  [
    'names a function like a variable',
    'const f = 1; module.exports = function f() { return typeof f; };',
    `${m} console.log(m());`,
  ],
  [
    'has names that are reserved or taken',
    'const a = 1; exports.a = a + 1; exports.delete = 3; exports.process = process.pid > 0; exports.f = (a) => exports.a + a;',
    "const { a, delete: d, process: p, f } = require('./m'); console.log(a, d, p, f(1));",
  ],
  [
    'was compiled from an ES module',
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.a = exports.default = void 0; exports.default = 1; exports.a = 2;",
    "const d = require('./m').default; const { a } = require('./m'); console.log(d, a);",
  ],
  [
    'uses a shorthand',
    'exports.a = 1; exports.all = () => ({ exports, __dirname }).exports.a;',
    `${m} console.log(m.all());`,
  ],
  [
    'has parentheses and no semicolons',
    '(exports.a = (1, 2))\n;(function () {})()\nexports.b = (3)',
    `${m} console.log(m.a, m.b);`,
  ],
];

test.each(CASES)('a module that %s works as before', async (_, module, main) => {
  await expectSameOutput({ 'm.js': module, 'main.js': main });
});

test('a package gives the same to those who import it and those who require it', async () => {
  const { root } = await expectSameOutput({
    'package.json': {
      name: 'app',
      version: '1.0.0',
      exports: { '.': './index.js', './bag': './bag.js' },
    },
    'index.js': 'exports = module.exports = () => 1;\nexports.two = 2;\n',
    'bag.js': "module.exports = { ...require('./part'), b: 2 };\n",
    'part.js': 'exports.a = 1;\n',
    'main.js': "console.log(require('app').two);\n",
  });
  writeFiles(root, {
    'probe.mjs':
      "import app, { two } from 'app'; import bag, { a, b } from 'app/bag'; console.log(app(), two, bag, a, b);",
    'probe.cjs': "console.log(require('app')(), require('app').two, require('app/bag').a);",
  });
  expect(runNode(root, 'probe.mjs').stdout).toBe('1 2 { a: 1, b: 2 } 1 2\n');
  expect(runNode(root, 'probe.cjs').stdout).toBe('1 2 1\n');
});

test('ES modules and .cjs files of the project still get what they got', async () => {
  await expectSameOutput({
    'm.js': 'exports.a = 1;\n',
    'f.js': 'module.exports = () => 2;\n',
    'user.mjs': "import m, { a } from './m.js'; console.log(m, a);\n",
    'user.cjs': "console.log(require('./f')(), require('./m').a);\n",
    'main.js':
      "require('./user.cjs'); import('./user.mjs'); import('./f.js').then((f) => f.default());\n",
  });
});
