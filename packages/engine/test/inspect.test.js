import { expect, test } from 'vitest';
import { formatOutline, inspectSource } from '../src/inspect/index.js';

async function outline(...given) {
  return formatOutline(await inspectSource(...given)).split('\n');
}

test("a script shows jscodeshift's tree, with fields and values", async () => {
  expect(await outline('f("a")', 'a.ts')).toEqual([
    'Program sourceType="module" (1:1)',
    '  body[0]: ExpressionStatement (1:1)',
    '    expression: CallExpression (1:1)',
    '      callee: Identifier name="f" (1:1)',
    '      arguments[0]: StringLiteral value="a" (1:3)',
  ]);
});

test("other languages show ast-grep's tree, and SCSS shows PostCSS's", async () => {
  expect(await outline('\nx', 'a.py')).toEqual([
    'module (2:1)',
    '  expression_statement (2:1)',
    '    identifier text="x" (2:1)',
  ]);
  expect(await outline('a { b: c }', 'a.scss')).toEqual([
    'root (1:1)',
    '  rule selector="a" (1:1)',
    '    decl prop="b" value="c" (1:5)',
  ]);
});

test('a pattern shows its matches at their places in the whole component', async () => {
  const source = '<template />\n<script>f(a, b, c)</script>\n<style>a {}</style>';
  expect(await outline(source, 'A.vue', { pattern: 'f($A, $$$B)' })).toEqual([
    '2:9 call_expression "f(a, b, c)"',
    '  $A = "a"',
    '  $$$B = "b, c"',
    '1 match',
  ]);
});

test('an inspection is plain data', async () => {
  const inspection = await inspectSource('x = [1n, /a/, `b`]', 'a.js');
  expect(JSON.parse(JSON.stringify(inspection))).toEqual(inspection);
});

test.each([
  ['\nfoo(', 'a.js', {}, 'a.js:2:5 does not parse'],
  ['\na {', 'a.scss', {}, 'a.scss:2:1 does not parse'],
  ['x', 'a.py', { tree: 'code' }, 'nothing that a code codemod reads'],
  ['x', 'a.rs', {}, 'No grammar'],
  ['x', 'a.js', { pattern: 'a; b' }, 'Multiple AST nodes'],
])('%j in %s with %j is refused', async (source, path, options, words) => {
  await expect(inspectSource(source, path, options)).rejects.toThrow(words);
});
