export { strict as assert } from 'node:assert';
export { testFixtures, type TestFixturesOptions } from './harness/test-fixtures.js';
export { assertFixture } from './json/assert-fixture.js';
export { convertFixtureToJson } from './json/convert-fixture-to-json.js';
export type { DirJSON } from './json/dir-json.js';
export { loadFixture, type Options } from './json/load-fixture.js';
export { normalizeFile } from './json/normalize-file.js';
export { test } from './runner/test.js';
export { updateFixtures } from './update/update-fixtures.js';
