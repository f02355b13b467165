#!/usr/bin/env sh
# Regenerates the output of every fixture, or of those named. If anything fails, no output changes.
#
#   ./codemod-test-fixtures.sh
#   ./codemod-test-fixtures.sh express packages/codemods/test/fixtures/react
set -eu
cd "$(dirname "$0")"

# Fixtures test the built packs.
node scripts/build.js

node --input-type=module - "$@" <<'JS'
import { updateFixtures } from 'modlift/tests';

try {
  const changed = updateFixtures({
    command: [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', 'fixtures.test.'],
    names: process.argv.slice(2),
  });
  console.log(changed.map((name) => `Updated ${name}`).join('\n') || 'Nothing to update.');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
JS
