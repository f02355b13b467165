import { runInNewContext, Script } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import foldConstants from '../../dist/standalone/fold-constants.code.js';
import { DEFINES, PRELUDE, program } from './support/programs.js';

const seed = Number(process.env.FOLD_SEED ?? 1);
const numRuns = Number(process.env.FOLD_RUNS ?? 300);
const define = Object.entries(DEFINES).map(([name, value]) => `${name}=${value}`);

function fold(source) {
  return foldConstants({ path: 'program.js', source }, {}, { define }).code;
}

function compiles(source) {
  try {
    return Boolean(new Script(source));
  } catch {
    return false;
  }
}

/** All that a program logs, returns and throws, for a few arguments. */
function trace(source) {
  const calls = `for (const given of [[0, 'b'], [1, null]]) {
    try { trace.push(show(main(...given))); } catch (error) { trace.push(error.name); }
  }`;
  return runInNewContext(`${PRELUDE}\n${source}\n${calls}\ntrace.join('\\n')`);
}

test('folding keeps all that a program does, and a second run changes nothing', () => {
  let shortened = 0;
  const property = fc.property(program.filter(compiles), (source) => {
    const folded = fold(source);
    expect(trace(folded)).toBe(trace(source));
    expect(fold(folded)).toBe(folded);
    if (folded.length < source.length * 0.9) shortened += 1;
  });
  fc.assert(property, { seed, numRuns });
  expect(shortened).toBeGreaterThan(numRuns / 4);
});
