import { describe, test } from 'vitest';
import { expectEdit, expectProblem } from './expect-edit.js';

describe('add-import', () => {
  const b = { names: ['b'] };
  test.each([
    ['to an empty file', '', b, "import { b } from 'm';\n"],
    [
      'into the braces that are there',
      "import { a } from 'm';\n",
      b,
      "import { a, b } from 'm';\n",
    ],
    [
      'into tall braces',
      "import {\n\ta, // first\n} from 'm';\n",
      b,
      "import {\n\ta, // first\n\tb,\n} from 'm';\n",
    ],
    ['beside a default', "import M from 'm';\n", b, "import M, { b } from 'm';\n"],
    [
      'a default beside names',
      "import { a } from 'm';\n",
      { default: 'M' },
      "import M, { a } from 'm';\n",
    ],
    [
      'apart from a namespace',
      "import * as M from 'm';\n",
      b,
      "import * as M from 'm';\nimport { b } from 'm';\n",
    ],
    [
      "in the file's quotes, semicolons and spacing",
      'import {a} from "x" // why\n\na()\n',
      b,
      'import {a} from "x" // why\nimport {b} from "m"\n\na()\n',
    ],
    [
      'after a directive',
      "'use client';\n\nrun();\n",
      b,
      "'use client';\n\nimport { b } from 'm';\n\nrun();\n",
    ],
    [
      'after a shebang and a licence, before a doc comment',
      '#!/usr/bin/env node\n// Copyright\n/** Runs. */\nrun();\n',
      b,
      "#!/usr/bin/env node\n// Copyright\nimport { b } from 'm';\n\n/** Runs. */\nrun();\n",
    ],
    [
      'before a decorator',
      '@Tag()\nexport class A {}\n',
      b,
      "import { b } from 'm';\n\n@Tag()\nexport class A {}\n",
    ],
    [
      'a value apart from types',
      "import type { A } from 'm';\n",
      b,
      "import type { A } from 'm';\nimport { b } from 'm';\n",
    ],
    [
      'a type among values',
      "import { a } from 'm';\n",
      { names: ['type B'] },
      "import { a, type B } from 'm';\n",
    ],
    [
      'a value in place of its type',
      "import type { A, b } from 'm';\n",
      b,
      "import type { A } from 'm';\nimport { b } from 'm';\n",
    ],
    [
      'an alias and a namespace',
      '',
      { namespace: 'M', names: ['a as c'] },
      "import * as M from 'm';\nimport { a as c } from 'm';\n",
    ],
    ['for side effects', "import 'x';\n", {}, "import 'x';\nimport 'm';\n"],
    [
      'with CRLF and a byte-order mark',
      "\uFEFFimport 'é😀';\r\nrun();\r\n",
      b,
      "\uFEFFimport 'é😀';\r\nimport { b } from 'm';\r\nrun();\r\n",
    ],
  ])('adds %s', (_, before, edit, after) => {
    expectEdit('a.ts', before, { type: 'add-import', from: 'm', ...edit }, after);
  });

  test("escapes a module's name", () => {
    expectEdit('a.js', '', { type: 'add-import', from: "./it's" }, "import './it\\'s';\n");
  });

  test('refuses a name that is taken, a CommonJS file and a name that is code', () => {
    const edit = { type: 'add-import', from: 'm', names: ['b'] };
    expectProblem('a.ts', 'const { a: [b] } = c;\n', edit, 'edit-conflict', '`b` already');
    expectProblem('a.js', "const a = require('a');\n", edit, 'edit-conflict', 'CommonJS');
    expectProblem('a.js', '', { ...edit, names: ['a};run();{b'] }, 'invalid-edit', 'not a name');
  });
});

describe('change-import', () => {
  test.each([
    [
      'the module',
      'import A, { b } from "m" with { type: "x" };\n',
      { to: 'n' },
      'import A, { b } from "n" with { type: "x" };\n',
    ],
    [
      'some names to another module',
      "import { a, b } from 'm';\n",
      { to: 'n', names: ['b'] },
      "import { a } from 'm';\nimport { b } from 'n';\n",
    ],
    [
      'names into an import that is there',
      "import { a } from 'm';\nimport { c } from 'n';\n",
      { to: 'n', names: ['a'] },
      "import { c, a } from 'n';\n",
    ],
    [
      'a name, keeping the local one',
      "import { a, b as c } from 'm';\n",
      { rename: { a: 'x', b: 'c' } },
      "import { x as a, c } from 'm';\n",
    ],
    [
      'a default into a name elsewhere',
      "import A, { b } from 'm';\n",
      { to: 'n', names: ['default'], rename: { default: 'A' } },
      "import { b } from 'm';\nimport { A } from 'n';\n",
    ],
  ])('changes %s', (_, before, edit, after) => {
    expectEdit('a.ts', before, { type: 'change-import', from: 'm', ...edit }, after);
  });

  test('reports a module or a name that is not imported', () => {
    const source = "import { a } from 'm';\n";
    const edit = { type: 'change-import', from: 'm', to: 'n' };
    expectProblem('a.ts', source, { ...edit, from: 'x' }, 'edit-target-missing', "from 'x'");
    expectProblem('a.ts', source, { ...edit, names: ['b'] }, 'edit-target-missing', '`b`');
  });
});

describe('remove-import', () => {
  test.each([
    [
      'a statement, keeping the header',
      "// Licence\nimport 'm';\nimport 'x';\n",
      undefined,
      "// Licence\nimport 'x';\n",
    ],
    ['the blank line that is left', "import { a } from 'm';\n\nrun();\n", ['a'], 'run();\n'],
    [
      'first and last names',
      "import { a, b, c as d } from 'm';\n",
      ['a', 'c'],
      "import { b } from 'm';\n",
    ],
    [
      'a name before a trailing comma',
      "import { a, b, } from 'm';\n",
      ['b'],
      "import { a, } from 'm';\n",
    ],
    [
      'a line of tall braces',
      "import {\n  a,\n  b, // old\n  c\n} from 'm';\n",
      ['b', 'c'],
      "import {\n  a\n} from 'm';\n",
    ],
    ['a default', "import M, { a } from 'm';\n", ['default'], "import { a } from 'm';\n"],
    ['the braces beside a default', "import M, { a } from 'm';\n", ['a'], "import M from 'm';\n"],
    ['a last line with no line break', "import 'x';\nimport 'm';", undefined, "import 'x';\n"],
  ])('removes %s', (_, before, names, after) => {
    expectEdit('a.ts', before, { type: 'remove-import', from: 'm', names }, after);
  });
});

describe('exports', () => {
  test.each([
    [
      'adds all of a module',
      "export * from './a';\n\nrun();\n",
      { type: 'add-export', from: './b' },
      "export * from './a';\nexport * from './b';\n\nrun();\n",
    ],
    [
      'adds to an empty index',
      '',
      { type: 'add-export', from: './b', names: ['default as B', 'type P'] },
      "export { default as B, type P } from './b';\n",
    ],
    [
      'adds a namespace',
      '',
      { type: 'add-export', from: './b', namespace: 'b' },
      "export * as b from './b';\n",
    ],
    [
      'adds a local name',
      'const a = 1\nexport const b = 2\n',
      { type: 'add-export', names: ['a', 'b'] },
      'const a = 1\nexport const b = 2\n\nexport { a }\n',
    ],
    [
      'changes the module',
      "export * from './a';\n",
      { type: 'change-export', from: './a', to: './b' },
      "export * from './b';\n",
    ],
    [
      'renames',
      "export { a } from './a';\n",
      { type: 'change-export', rename: { a: 'b' } },
      "export { a as b } from './a';\n",
    ],
    [
      'renames a declaration',
      'export function a() {}\n',
      { type: 'change-export', rename: { a: 'b' } },
      'function a() {}\n\nexport { a as b };\n',
    ],
    [
      'removes a module',
      "export * from './a';\nexport * from './b';\n",
      { type: 'remove-export', from: './a' },
      "export * from './b';\n",
    ],
    [
      'removes names, keeping declarations',
      "export { a, b as c } from './a';\nexport const d = 1;\nexport default class E {}\n",
      { type: 'remove-export', names: ['c', 'd', 'default'] },
      "export { a } from './a';\nconst d = 1;\nclass E {}\n",
    ],
  ])('%s', (_, before, edit, after) => {
    expectEdit('index.ts', before, edit, after);
  });

  test('reports a name that is not declared, or exported from elsewhere', () => {
    const source = "export { a } from './a';\n";
    const edit = { type: 'add-export', names: ['a'] };
    expectProblem('a.ts', source, { ...edit, names: ['b'] }, 'edit-target-missing', '`b`');
    expectProblem('a.ts', source, { ...edit, from: './b' }, 'edit-conflict', '`a`');
  });
});
