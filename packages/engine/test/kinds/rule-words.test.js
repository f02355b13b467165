import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { loadAstGrep } from '../../src/kinds/rule/grammars.js';
import { kind } from '../../src/kinds/rule/index.js';
import { compileRequiredWords } from '../../src/kinds/rule/required-words.js';
import { loadKind } from './load-kind.js';

test("a file that lacks a pattern's words is not parsed", async () => {
  const transform = await loadKind(kind, { default: { pattern: 'console.log($A)', fix: '$A' } });
  const parse = vi.spyOn(loadAstGrep(), 'parse');

  await transform('console.warn(a)', 'a.js');
  expect(parse).not.toHaveBeenCalled();
  await transform('console\n  . /* why */ log(a)', 'a.js');
  expect(parse).toHaveBeenCalledOnce();
  parse.mockRestore();
});

test('no text with a match is ever passed over', () => {
  const patterns = ['f($$$A)', 'g($A)', 'f($$$A, b)', '$A.m($$$B)', 'a', 'new $A()', 'await $A'];
  const { rule } = fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 3 },
      fc.record({ pattern: fc.constantFrom(...patterns) }),
      fc.record({
        kind: fc.constant('identifier'),
        regex: fc.constantFrom('^(a|b)$', 'f|g', '^a?'),
      }),
      fc.record({ any: fc.array(tie('rule'), { minLength: 1, maxLength: 2 }) }),
      ...['not', 'has', 'inside'].map((key) =>
        tie('rule').map((inner) => ({ kind: 'call_expression', [key]: inner })),
      ),
    ),
  }));
  const calls = ['f()', 'f(a, b)', 'g(b)', 'x.m(f(c))', 'new X()', 'await g(a)', 'h(a)'];
  const seen = { matched: 0, skipped: 0 };

  const property = fc.property(rule, fc.subarray(calls, { maxLength: 2 }), (rule, lines) => {
    const text = lines.join(';\n');
    const capturesOne = /[^$]\$A/.test(JSON.stringify(rule));
    const config = { rule, constraints: capturesOne ? { A: { regex: 'a|x' } } : {} };
    const isMatched = loadAstGrep().parse('JavaScript', text).root().find(config) !== null;
    const couldMatch = compileRequiredWords(config, false)(text);
    seen.matched += Number(isMatched);
    seen.skipped += Number(!couldMatch);
    return couldMatch || !isMatched;
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
  expect(Math.min(seen.matched, seen.skipped)).toBeGreaterThan(100);
});
