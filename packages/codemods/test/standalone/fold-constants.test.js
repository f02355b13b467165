import { expect, test } from 'vitest';
import foldConstants from '../../dist/standalone/fold-constants.code.js';

const define = [
  'ON=true',
  'OFF=false',
  'N=-1',
  'ZERO=-0',
  'BIG=2n',
  'NONE=undefined',
  'MODE=a\'"\n',
  'process.env.V=1.10',
  'import.meta.env.DEV=false',
];

function fold(source, path = 'a.js') {
  return foldConstants({ path, source }, {}, { define }).code;
}

test.each([
  ['negative zero', 'f(ZERO, ZERO + 0, 1 / ZERO);', 'f(-0, 0, -Infinity);'],
  ['signs', 'f(a-N, N ** a, N.toFixed());', 'f(a- -1, (-1) ** a, (-1).toFixed());'],
  ['an operation that throws', 'f(BIG + 1, BIG * 2n, BIG / 0n);', 'f(2n + 1, 4n, 2n / 0n);'],
  ['a hidden undefined', '(undefined) => NONE;', '(undefined) => (void 0);'],
  ['text as text', 'f(MODE, "a");', 'f("a\'\\"\\n", "a");'],
  [
    'an environment variable beside a string',
    "f(process.env.V === '1.10', process.env?.['V'] > 1);",
    'f(true, true);',
  ],
  ['import.meta', 'if (import.meta.env.DEV) f();\ng();', 'g();'],
  ['an effect in a test', 'if (f() && OFF) g(); else h();', 'f();\nh();'],
  ['a getter in a test', 'x = a.b || ON ? 1 : 2;', 'x = (a.b, 1);'],
  ['the value of &&', 'x = a && ON;\nif (a && ON) f();', 'x = a && true;\nif (a) f();'],
  ['this', '(ON ? a.b : c)();', '(0, a.b)();'],
  [
    'typeof and delete',
    'f(typeof (ON && a), delete (ON && a.b));',
    'f(typeof (0, a), delete (0, a.b));',
  ],
  ['an optional chain', '(ON && a?.b).c;', '(a?.b).c;'],
  [
    'the start of a statement',
    'ON ? {}.a() : 0;\nx = () => ON && {};',
    '({}.a());\nx = () => ({});',
  ],
  [
    'a name that is read',
    'const f = ON ? () => {} : g;\nf.name;',
    'const f = (0, () => {});\nf.name;',
  ],
  ['a hoisted var', 'if (OFF) { var a = 1; }\nf(a);', 'var a;\nf(a);'],
  ['a dead zone', 'f(a);\nconst a = ON;', 'f(a);\nconst a = true;'],
  [
    'a function that runs early',
    'g();\nvar a = ON;\nfunction g() { return a; }',
    'g();\nvar a = true;\nfunction g() { return a; }',
  ],
  [
    'a name that is taken',
    'const a = 1;\nif (ON) { const a = 2; f(a); }\nf(a);',
    'const a = 1;\n{ const a = 2; f(a); }\nf(a);',
  ],
  [
    'a function that leaks from its block',
    'if (OFF) { function g() {} }\nf(g);',
    'if (false) { function g() {} }\nf(g);',
  ],
  [
    'a dangling else',
    'if (a) if (ON) { if (b) f(); } else g(); else h();',
    'if (a) { if (b) f(); } else h();',
  ],
  [
    'a line that would continue',
    'a = b\nif (OFF) f()\n;[1].map(g)\nif (ON) { (h)() }',
    'a = b\n;[1].map(g)\n;(h)()',
  ],
  [
    'a comment after return',
    'function f() { return ON ? // why\n a : b; }',
    'function f() { return (// why\na); }',
  ],
  ['an effect of an unused value', 'const a = f(), b = 1;\nif (OFF) g(a, b);', 'const a = f();\n'],
  [
    'a comment that ends a branch',
    'if (ON) { if (ON) { f(); // why\n}\n} g();',
    'f(); // why\n g();',
  ],
  [
    'a variable that would hide a value',
    'if (ON) { const undefined = 1; }\nf(NONE);',
    '{ const undefined = 1; }\nf(undefined);',
  ],
  ['a flag behind a function', 'const isOn = () => ON;\nif (isOn()) f();', 'f();'],
  ['a flag in an object', 'const flags = { a: ON };\nif (flags.a) f();', 'f();'],
  [
    'an object that may change',
    'const flags = { a: ON };\nif (g(flags), flags.a) f();',
    'const flags = { a: true };\nif (g(flags), flags.a) f();',
  ],
  [
    'an export',
    'const a = ON;\nexport { a };\nif (a) f();',
    'const a = true;\nexport { a };\nf();',
  ],
  [
    'functions that only call each other',
    'function a() { b(); }\nfunction b() { a(); }\nOFF && a();\nf();',
    'f();',
  ],
  [
    'a fall through',
    'switch (N) {\n  case -1: f();\n  case 0: g(); break;\n  default: h();\n}',
    'f();\ng();',
  ],
  [
    'a default import',
    "import a, { b } from 'a';\nf(ON ? b : a);",
    "import { b } from 'a';\nf(b);",
  ],
  ['text around JSX', 'x = <p>a {OFF && <b />} c</p>;', 'x = <p>a {false} c</p>;'],
])('folding minds %s', (_, source, expected) => {
  expect(fold(source)).toBe(expected);
});

test.each([
  ['an enum', 'enum ON { a }\nf(ON);'],
  ['a parameter property', 'class A { constructor(private ON: boolean) { f(ON); } }'],
])('%s hides a define', (_, source) => {
  expect(fold(source, 'a.ts')).toBe(source);
});

test('an import that types still use stays', () => {
  const source = "import { A, b } from 'a';\nlet c: A;\nif (OFF) b(new A());\n";
  expect(fold(source, 'a.ts')).toBe("import { A } from 'a';\nlet c: A;\n");
});
