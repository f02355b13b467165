import { describe, test } from 'vitest';
import { expectEdit, expectProblem } from './expect-edit.js';

describe('functions and variables', () => {
  test("a function takes the file's indentation, quotes and semicolons, but its templates stay", () => {
    const code = "function f() {\n  log('a');\n  return `x\n  y`;\n}";
    const source = 'if (a) {\n\tlog("b")\n}\n';
    const after = `${source}\nfunction f() {\n\tlog("a")\n\treturn \`x\n  y\`\n}\n`;
    expectEdit('a.js', source, { type: 'add-function', code }, after);
  });

  test('a semicolon that the next line needs is kept', () => {
    const code = 'function f() {\n  a();\n  [1].map(a);\n}';
    expectEdit(
      'a.js',
      'a()\n',
      { type: 'add-function', code },
      'a()\n\nfunction f() {\n  a();\n  [1].map(a)\n}\n',
    );
  });

  test('a variable goes after the imports, or after what it uses', () => {
    const edits = [
      { type: 'add-variable', code: 'const b = a + 1' },
      { type: 'add-variable', code: 'const c = 2' },
    ];
    const after = "import 'x';\n\nconst c = 2;\n\nconst a = 1;\nconst b = a + 1;\nrun();\n";
    expectEdit('a.ts', "import 'x';\n\nconst a = 1;\nrun();\n", edits, after);
  });

  test('a name that means something else is reported', () => {
    expectProblem(
      'a.ts',
      'let a = 2;\n',
      { type: 'add-variable', code: 'let a = 1' },
      'edit-conflict',
      '`a`',
    );
  });
});

test.each([
  [
    'a.js',
    '[1].map(f)\n',
    { type: 'add-variable', code: 'const a = 1' },
    'const a = 1;\n\n[1].map(f)\n',
  ],
  [
    'a.js',
    'class A {\n  a = 1\n}',
    { type: 'add-class-member', code: '[k] = 2' },
    'class A {\n  a = 1\n  ;[k] = 2\n}',
  ],
  [
    'a.js',
    "import 'a'\n;[1].map(f)\n",
    { type: 'add-import', from: 'b' },
    "import 'a'\nimport 'b'\n;[1].map(f)\n",
  ],
])(
  'code with no semicolons does not run into its neighbour: %s %j',
  (path, before, edit, after) => {
    expectEdit(path, before, edit, after);
  },
);

test('declaration files and CommonJS with a top-level return are read', () => {
  const declared = 'export const a: number;\n';
  expectEdit(
    'a.d.ts',
    declared,
    { type: 'add-export', from: './b' },
    `${declared}\nexport * from './b';\n`,
  );
  const edit = { type: 'add-variable', code: 'let b;' };
  expectEdit('a.js', "require('a');\n\nreturn;\n", edit, "require('a');\n\nlet b;\n\nreturn;\n");
});

describe('classes', () => {
  const member = (code) => ({ type: 'add-class-member', code });
  const parameter = (code) => ({ type: 'add-constructor-parameter', at: 'A', code });

  test.each([
    [
      'a field after fields, a method last',
      'class A {\n    a = 1;\n\n    m() {}\n}\n',
      [member('b = 2'), member('n() {\n  go();\n}')],
      'class A {\n    a = 1;\n    b = 2;\n\n    m() {}\n\n    n() {\n        go();\n    }\n}\n',
    ],
    [
      'a member of an empty class',
      'export default class {}\n',
      member('@Input() a = 1;'),
      'export default class {\n  @Input() a = 1;\n}\n',
    ],
    [
      'a field above a documented method',
      'class A {\n  /** M. */\n  @B()\n  m() {}\n}\n',
      member('a = 1;'),
      'class A {\n  a = 1;\n\n  /** M. */\n  @B()\n  m() {}\n}\n',
    ],
    [
      'a setter beside its getter',
      'class A {\n  get a() {}\n}\n',
      member('set a(v) {}'),
      'class A {\n  get a() {}\n\n  set a(v) {}\n}\n',
    ],
    [
      'a first parameter',
      'class A {\n  constructor() {}\n}\n',
      parameter('private b: B'),
      'class A {\n  constructor(private b: B) {}\n}\n',
    ],
    [
      'a parameter on its own line',
      'class A {\n  constructor(\n    @Inject(X) a: X,\n  ) {}\n}\n',
      parameter('b: B'),
      'class A {\n  constructor(\n    @Inject(X) a: X,\n    b: B,\n  ) {}\n}\n',
    ],
    [
      'a parameter ahead of the rest',
      'class A {\n  constructor(...r) {}\n}\n',
      parameter('b'),
      'class A {\n  constructor(b, ...r) {}\n}\n',
    ],
    [
      'a constructor',
      'class B {}\nclass A {\n  a = 1;\n}\n',
      parameter('b'),
      'class B {}\nclass A {\n  a = 1;\n\n  constructor(b) {}\n}\n',
    ],
  ])('adds %s', (_, before, edit, after) => {
    expectEdit('a.ts', before, edit, after);
  });

  test('reports what it cannot decide', () => {
    expectProblem('a.ts', 'class B {}', parameter('b'), 'edit-target-missing', 'no class `A`');
    expectProblem('a.ts', 'class A {}\nclass B {}', member('a'), 'edit-target-missing', 'several');
    expectProblem('a.ts', 'class A extends B {}', parameter('b'), 'edit-target-missing', 'extends');
    expectProblem('a.ts', 'class A { a = 2 }', member('a = 1'), 'edit-conflict', '`a`');
    expectProblem('a.ts', 'class A {}', member('a b c'), 'invalid-edit', 'does not parse');
  });
});

describe('objects and arrays', () => {
  const item = (at, code, more) => ({ type: 'add-array-item', at, code, ...more });
  const property = (at, code) => ({ type: 'add-property', at, code });

  test.each([
    [
      "in a decorator's argument",
      '@NgModule({\n  imports: [A],\n})\nclass M {}\n',
      item('@NgModule.imports', 'B.forRoot()'),
      '@NgModule({\n  imports: [A, B.forRoot()],\n})\nclass M {}\n',
    ],
    [
      "in one class's decorator",
      '@D({ a: [] })\nclass A {}\n@D({ a: [] })\nclass B {}\n',
      item('B@D.a', 'x'),
      '@D({ a: [] })\nclass A {}\n@D({ a: [x] })\nclass B {}\n',
    ],
    [
      'creating the array when asked',
      '@D({\n  a: 1\n})\nclass M {}\n',
      item('@D.b', 'x', { create: true }),
      '@D({\n  a: 1,\n  b: [x]\n})\nclass M {}\n',
    ],
    [
      'after a comment, with no trailing comma',
      'const a = [\n\t1 // one, two\n];\n',
      item('a', '{\n  b: 2,\n}'),
      'const a = [\n\t1, // one, two\n\t{\n\t\tb: 2,\n\t}\n];\n',
    ],
    [
      'through wrappers and variables',
      'const plugins = ["a"] as const;\nexport default define(() => ({ plugins })) satisfies C;\n',
      item('default.plugins', undefined, { value: 'b' }),
      'const plugins = ["a", "b"] as const;\nexport default define(() => ({ plugins })) satisfies C;\n',
    ],
    [
      "in a call's argument",
      'boot(App, { providers: [] });\n',
      item('boot().providers', 'p()'),
      'boot(App, { providers: [p()] });\n',
    ],
    [
      'under a key with a dot',
      "module.exports = { 'a.b': [{}] };\n",
      property(['default', 'a.b', 0], 'c: 1'),
      "module.exports = { 'a.b': [{ c: 1 }] };\n",
    ],
    [
      'to a decorator with no argument',
      '@Injectable()\nclass A {}\n',
      property('@Injectable', "providedIn: 'root'"),
      "@Injectable({ providedIn: 'root' })\nclass A {}\n",
    ],
    [
      'to a list of only comments',
      'const a = {\n  // none yet\n};\n',
      property('a', '...b'),
      'const a = {\n  // none yet\n  ...b\n};\n',
    ],
  ])('adds %s', (_, before, edit, after) => {
    expectEdit('a.ts', before, edit, after);
  });

  test('reports a missing target and a property with another value', () => {
    const source = '@D({ a: 1 })\nclass M {}\n';
    expectProblem('a.ts', source, item('@D.b', 'x'), 'edit-target-missing', 'no array at `@D.b`');
    expectProblem('a.ts', source, property('x', 'a: 1'), 'edit-target-missing', 'no object');
    expectProblem('a.ts', source, property('@D', 'a: 2'), 'edit-conflict', '`@D.a`');
  });
});
