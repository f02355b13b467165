import { ModliftError } from '@modlift/files';
import { test as registerTest } from '../runner/test.js';
import { saveOutcome } from '../update/save-outcome.js';
import { isSelected, readUpdateRequest } from '../update/update-request.js';
import { assertOutcome } from './assert-outcome.js';
import { findFixtures, type FixtureSettings, readSettings } from './find-fixtures.js';
import { runFixture } from './run-fixture.js';
import { type Subject, toPath } from './subject.js';

/** What to test, and on which fixtures. */
export interface TestFixturesOptions extends Subject, FixtureSettings {
  /** The folder to search for `input` and `output` pairs. Default: `tests/fixtures`. */
  fixtures?: string | URL;
  /** `true` writes each `output` and does not compare it. Default: `MODLIFT_UPDATE_FIXTURES`. */
  update?: boolean;
  /** Declares each test, for a runner other than `node:test` and Vitest. */
  test?(name: string, body: () => Promise<void>): unknown;
}

/** Vitest's own five seconds are too few to start workers on a busy machine. */
const TIMEOUT = 180_000;

function refuseUnclearSubject({ pack, codemod, run }: Subject): void {
  if ([pack, codemod, run].filter(Boolean).length === 1) return;
  throw new ModliftError(
    'subject-unclear',
    'testFixtures needs exactly one of pack, codemod and run.',
  );
}

/**
 * Declares one test for each fixture. It runs the subject on a copy of `input`, compares the result
 * with `output` and `warnings.txt`, and checks that a second run changes nothing.
 */
export function testFixtures(given: TestFixturesOptions): void {
  refuseUnclearSubject(given);
  const test = given.test ?? ((name, body) => registerTest(name, { timeout: TIMEOUT }, body));
  const update = readUpdateRequest(given.update);
  const folder = toPath(given.fixtures ?? 'tests/fixtures');
  const fixtures = findFixtures(folder);

  if (fixtures.length === 0) {
    test('fixtures', async () => {
      throw new ModliftError('fixture-not-found', `${folder} holds no <name>/input folder.`);
    });
  }

  for (const fixture of fixtures) {
    if (update && !isSelected(fixture.folder, update.names)) {
      if (!given.test) registerTest(fixture.name, { skip: true }, () => {});
      continue;
    }
    test(fixture.name, async () => {
      const settings = readSettings(fixture, given);
      if (update)
        saveOutcome(fixture.folder, await runFixture(given, fixture, settings), update.stage);
      else await runFixture(given, fixture, settings, (outcome) => assertOutcome(fixture, outcome));
    });
  }
}
