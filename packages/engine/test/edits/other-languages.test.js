import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/edits/index.js';
import { expectEdit, expectProblem } from './expect-edit.js';

describe('JSON', () => {
  const source = '{\n\t// why\n\t"a": {\n\t\t"b": [1],\n\t\t"c": 2\n\t}\n}\n';

  test.each([
    ['sets', { type: 'set', at: 'a.c', value: null }, '"c": 2', '"c": null'],
    ['merges', { type: 'merge', value: { a: { b: [1, 3] } } }, '[1]', '[1, 3]'],
    ['adds an item', { type: 'add-array-item', at: 'a.b', value: 'x' }, '[1]', '[1, "x"]'],
    ['removes', { type: 'remove', at: ['a', 'b'] }, '\t\t"b": [1],\n', ''],
  ])('%s, and keeps the comments', (_, edit, old, fresh) => {
    expectEdit('tsconfig.json', source, edit, source.replace(old, fresh));
  });

  test('creates parents, and takes __proto__ for an ordinary key', () => {
    const { code } = applyEdits('{}', 'a.json', [{ type: 'set', at: '__proto__.a', value: 1 }]);
    expect(code.replace(/\s/g, '')).toBe('{"__proto__":{"a":1}}');
    expect({}.a).toBeUndefined();
  });

  test('reports a path through a value, and a missing array', () => {
    expectProblem(
      'a.json',
      source,
      { type: 'set', at: 'a.c.d', value: 1 },
      'edit-target-missing',
      '`a.c`',
    );
    expectProblem(
      'a.json',
      source,
      { type: 'add-array-item', at: 'x', value: 1 },
      'edit-target-missing',
      '`x`',
    );
  });
});

describe('styles', () => {
  const use = { type: 'add-import', from: 'theme' };
  const block = (code, at) => ({ type: 'add-block', code, at });

  test.each([
    [
      'a @use ahead of @import',
      'a.scss',
      '@use "a";\n@import "b";\n',
      { ...use, namespace: 't' },
      '@use "a";\n@use "theme" as t;\n@import "b";\n',
    ],
    [
      'a @use below the header',
      'a.scss',
      '// Header\n\n// Card\n.a {}\n',
      use,
      "// Header\n\n@use 'theme';\n\n// Card\n.a {}\n",
    ],
    [
      'an @import after @charset',
      'a.css',
      '@charset "utf-8";\n.a {}\n',
      use,
      '@charset "utf-8";\n@import "theme";\n.a {}\n',
    ],
    [
      'an @import to Less',
      'a.less',
      "// it's\n@import (css) 'a';\n.a { .b(); }\n",
      use,
      "// it's\n@import (css) 'a';\n@import 'theme';\n.a { .b(); }\n",
    ],
    [
      'a block last',
      'a.scss',
      '.a {\n\tb: c;\n}\n',
      block('.d {\n  e: f;\n}'),
      '.a {\n\tb: c;\n}\n\n.d {\n\te: f;\n}\n',
    ],
    [
      'a block inside another',
      'a.scss',
      '.a {\n  b: c\n}\n',
      block('&:hover {\n  e: f;\n}', '.a'),
      '.a {\n  b: c;\n\n  &:hover {\n    e: f;\n  }\n}\n',
    ],
    [
      'a declaration to an empty block',
      'a.css',
      ':root {}\n',
      block('--a: 1', ':root'),
      ':root {\n  --a: 1;\n}\n',
    ],
    [
      'a mixin call to Less',
      'a.less',
      '.a {\n  .b();\n}\n',
      block('.c();', '.a'),
      '.a {\n  .b();\n  .c();\n}\n',
    ],
    [
      'to Less with a quote in a comment',
      'a.less',
      "// it's\n.a {\n  // it's\n}\n.b {}\n",
      block('c: d;', '.a'),
      "// it's\n.a {\n  // it's\n  c: d;\n}\n.b {}\n",
    ],
  ])('adds %s', (_, path, before, edit, after) => {
    expectEdit(path, before, edit, after);
  });

  test('reports a missing block', () => {
    expectProblem('a.scss', '.a {}', block('b: c;', '.x'), 'edit-target-missing', '`.x`');
  });
});

describe('HTML', () => {
  const page = `<!doctype html>
<html LANG='de' hidden>
\t<head>
\t\t<meta charset=utf-8>
\t</head>
\t<body>
\t\t<app-root [someInput]="a > b" />
\t\t<p>Hi</p>
\t</body>
</html>
`;
  const set = (at, name, value) => ({ type: 'set-attribute', at, name, value });

  test.each([
    [
      'changes an attribute in its own quotes',
      set('html', 'lang', "d'e"),
      "LANG='de'",
      "lang='d&#39;e'",
    ],
    ['gives a bare attribute a value', set('html', 'hidden', 'x'), 'hidden', 'hidden="x"'],
    ['changes an unquoted attribute', set('meta[charset]', 'charset', 'a b'), 'utf-8', '"a b"'],
    [
      'adds an attribute as text',
      set('app-root', 'id', '"&amp;'),
      'b" />',
      'b" id="&quot;&amp;amp;" />',
    ],
    ['adds a bare attribute', set('body > p', 'inert'), '<p>', '<p inert>'],
    [
      'adds a last child',
      { type: 'add-child', at: 'head', code: '<style>\n  a {}\n</style>' },
      '\t</head>',
      '\t\t<style>\n\t\t\ta {}\n\t\t</style>\n\t</head>',
    ],
    [
      'adds a first child',
      { type: 'add-child', at: 'body', code: '<nav></nav>', position: 'start' },
      '<body>\n',
      '<body>\n\t\t<nav></nav>\n',
    ],
    ['adds a child inline', { type: 'add-child', at: 'p', code: ' there' }, 'Hi', 'Hi there'],
    [
      'adds a sibling after',
      { type: 'add-sibling', at: 'meta', code: '<meta name="a">' },
      '8>\n',
      '8>\n\t\t<meta name="a">\n',
    ],
    [
      'adds a sibling before',
      { type: 'add-sibling', at: 'p', code: '<p>A</p>', position: 'before' },
      '<p>',
      '<p>A</p>\n\t\t<p>',
    ],
  ])('%s', (_, edit, old, fresh) => {
    expectEdit('index.html', page, edit, page.replace(old, fresh));
  });

  test('a sibling follows an element whose closing tag is implied', () => {
    const edit = { type: 'add-sibling', at: 'li', code: '<li>c' };
    expectEdit(
      'a.html',
      '<ul>\n  <li>a\n  <li>b\n</ul>',
      edit,
      '<ul>\n  <li>a\n  <li>c\n  <li>b\n</ul>',
    );
  });

  test('reports a missing element, one with no inside, and a bad selector', () => {
    expectProblem('a.html', page, set('#x', 'a', 'b'), 'edit-target-missing', '`#x`');
    expectProblem(
      'a.html',
      page,
      { type: 'add-child', at: 'meta', code: 'a' },
      'edit-conflict',
      'closing tag',
    );
    expectProblem('a.html', page, set('a[', 'a', 'b'), 'invalid-edit', 'not a selector');
  });
});

describe('components', () => {
  test('each edit of a Vue file goes to the part that it suits', () => {
    const edits = [
      { type: 'add-import', from: 'vue', names: ['ref'] },
      { type: 'add-property', at: 'default', code: "name: 'A'" },
      { type: 'add-import', from: 'theme', rule: 'use' },
      { type: 'set-attribute', at: 'MyCard', name: 'flat' },
    ];
    const file = (card, object, setup, style) =>
      `<template><MyCard${card} /></template>\n<script>\nexport default {${object}};\n</script>\n` +
      `<script setup>\n${setup}go();\n</script>\n<style lang="scss">\n${style}a {}\n</style>\n`;
    const after = file(
      ' flat',
      " name: 'A' ",
      "import { ref } from 'vue';\n\n",
      "@use 'theme';\n\n",
    );
    expectEdit('A.vue', file('', '', '', ''), edits, after);
  });

  test("a Svelte script's indentation is followed", () => {
    const after = "<script>\n\timport { a } from 'a';\n\n\tlet b;\n</script>\n";
    expectEdit(
      'A.svelte',
      '<script>\n\tlet b;\n</script>\n',
      { type: 'add-import', from: 'a', names: ['a'] },
      after,
    );
  });
});

describe('any edit', () => {
  const add = { type: 'add-variable', code: 'let a;' };

  test('one that fails does not stop the next', () => {
    const missing = { type: 'add-property', at: 'x', code: 'a' };
    expect(applyEdits('', 'a.js', [missing, add])).toMatchObject({
      code: 'let a;\n',
      problems: [{ severity: 'warning', hint: expect.stringContaining('"at":"x"') }],
    });
  });

  test('a file that does not parse, or of another language, is reported', () => {
    expectProblem('a.js', 'let (', add, 'edit-unreadable', 'does not parse');
    expectProblem('a.py', '', add, 'edit-unsupported', '.py');
  });

  test.each([
    [{ type: 'add-imports' }, 'is not an edit'],
    [{ type: 'set', at: 'a' }, 'needs `value`'],
    [{ type: 'add-import', from: 'a', name: 'b' }, 'unknown key, `name`'],
    [{ type: 'add-import', from: 'a', names: 'b' }, 'wrong `names`'],
    [{ type: 'change-import', from: 'a', rename: { a: 'b', b: 'a' } }, 'second run'],
  ])('%j is refused', (edit, words) => {
    expect(() => applyEdits('', 'a.js', [edit])).toThrow(words);
  });
});
