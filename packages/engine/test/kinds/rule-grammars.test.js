import { expect, test } from 'vitest';
import { checkWithGrammar } from '../../src/kinds/rule/check.js';
import { loadGrammar } from '../../src/kinds/rule/grammars.js';
import { createProject } from '../../../../test/support/project.js';

test('a missing grammar names the package to install', () => {
  expect(() => loadGrammar('C#', [])).toThrow(
    expect.objectContaining({
      hint: expect.stringContaining('npm install --save-dev @ast-grep/lang-csharp'),
    }),
  );
});

test('a grammar that does not load is named, and spoils no other', () => {
  const root = createProject({
    'node_modules/@ast-grep/lang-go/index.js': 'throw new Error("No parser found.");',
  });
  expect(() => loadGrammar('go', [root])).toThrow(
    '@ast-grep/lang-go does not load: No parser found.',
  );
  expect(loadGrammar('py', [root])).toEqual({ name: 'python', extensions: ['py'] });
});

test.each([
  ['py', 'a = 1\nf(a)\n', 'a = 1\nf(a\n', 2],
  ['py', 'if a:\n    b()\nc()\n', 'if a:\nc()\n', 1],
  ['kt', 'fun a() {\n  b(1)\n}\n', 'fun a() {\n  b(1,,\n}\n', 2],
  ['html', '<p></p>\n<a href="a">b</a>', '<p></p>\n<a href="a>b</a>', 2],
])('an edit that breaks %s is found', (language, before, after, line) => {
  expect(checkWithGrammar(after, before, language)).toMatchObject({ line });
  expect(checkWithGrammar(before, before, language)).toBeUndefined();
});

test('a fault that was there before, an empty script and an unknown language pass', () => {
  expect(checkWithGrammar('g(\n', 'f(\n', 'py')).toBeUndefined();
  expect(checkWithGrammar('<ul><li>a</ul><script src="a"></script>', '', 'html')).toBeUndefined();
  expect(checkWithGrammar('(', '', 'txt')).toBeUndefined();
});
