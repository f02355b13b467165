import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { repository } from '../support/modlift.js';
import { readFile } from '../support/project.js';

// Programs rely on every name in public-api.json. Add to it with care, and never remove from it.
const pinned = JSON.parse(readFile(import.meta.dirname, 'public-api.json'));

test.for(Object.keys(pinned))('modlift/%s exports what is pinned', async (name) => {
  const { staticExports } = parseSync(
    'index.ts',
    readFile(repository, `packages/${name}/src/index.ts`),
  ).module;
  const types = staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ isType }) => isType)
    .map(({ exportName }) => exportName.name);
  const values = Object.keys(await import(`../../dist/${name}/src/index.js`));
  expect({ values: values.sort(), types: types.sort() }).toEqual(pinned[name]);
});

test('every entry point of the root package is pinned', () => {
  const entries = Object.keys(JSON.parse(readFile(repository, 'package.json')).exports);
  const libraries = entries.flatMap((entry) => /^\.\/(\w+)$/.exec(entry)?.[1] ?? []);
  expect(libraries.sort()).toEqual(Object.keys(pinned).sort());
});
