import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertPath, isNewSyntax } from '../../src/packs/express/paths/convert-path.js';
import { formatRegExp } from '../../src/packs/express/paths/format-regexp.js';

const require = createRequire(import.meta.url);
const [express4, express5] = [require('express-4'), require('express-5')];

const SEGMENTS = [
  'a',
  'b',
  'a.b',
  ':P',
  ':P?',
  ':P.:P?',
  ':P-:P',
  'a-:P?',
  '*',
  'a*',
  '*.b',
  ':P(*)',
].concat([
  ':P*',
  ':P(\\d+)',
  ':P(\\d+)?',
  ':P(a|b)',
  '(a|b)',
  'ab?',
  'a+',
  '[ab]',
  'a!',
  'a\\(',
  '',
]);
const WORDS = [
  'a',
  'b',
  'A',
  'ab',
  'aa',
  'a.b',
  'a.a.b',
  'a-b',
  'a-',
  '1',
  '12',
  'a!',
  'a(',
  'a%20b',
  '',
];

const joinSegments = (segments) => `/${segments.join('/')}`;
const paths = fc
  .array(fc.constantFrom(...SEGMENTS), { minLength: 1, maxLength: 3 })
  .map(joinSegments)
  .map((path) => path.replace(/:P/g, (_, offset) => `:p${offset}`))
  .filter((path) => !path.includes('//'));
const urls = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 })
  .map(joinSegments)
  .filter((url) => !url.includes('//'));

/** A function from a URL to the parameters that a real router finds in it. */
function createMatcher(express, method, path) {
  const router = express.Router();
  router[method](path, (req) => (req.found = { ...req.params }));
  return (url) => {
    const req = { method: 'GET', url };
    router(req, {}, () => {});
    return req.found;
  };
}

/** The parameters as the rewritten reads see them. */
function readAsBefore(found, wildcard) {
  if (!found || !wildcard) return found;
  const { [wildcard.name]: segments = [], ...rest } = found;
  return { ...rest, ...Object.fromEntries(wildcard.keys.map((key) => [key, segments.join('/')])) };
}

test('a rewritten path matches the same URLs, with the same parameters', () => {
  let matches = 0;
  const check = (method, path, samples) => {
    const converted = convertPath(path);
    fc.pre(converted?.path !== path);
    const literal = formatRegExp(path, { end: method === 'get', strict: false, sensitive: false });
    // Express 4 itself refuses some mixtures of groups and parameters.
    fc.pre(literal !== undefined);
    const before = createMatcher(express4, method, path);
    const after = createMatcher(
      express5,
      method,
      converted?.path ?? RegExp(literal.slice(1, -2), 'i'),
    );

    for (const url of samples) {
      if (before(url)) matches += 1;
      expect(readAsBefore(after(url), converted?.wildcard), `${method} ${path} ${url}`).toEqual(
        before(url),
      );
    }
    const isSettled = (it) => isNewSyntax(it) || convertPath(it)?.path === it;
    expect(!converted || isSettled(converted.path)).toBe(true);
  };

  const samples = fc.array(urls, { minLength: 60, maxLength: 60 });
  fc.assert(fc.property(fc.constantFrom('get', 'use'), paths, samples, check), {
    seed: 5,
    endOnFailure: true,
    numRuns: 600,
  });
  expect(matches).toBeGreaterThan(2000);
});
