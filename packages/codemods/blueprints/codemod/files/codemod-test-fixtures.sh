#!/usr/bin/env sh
# Regenerates the output of every fixture, or of those named. If anything fails, no output changes.
set -eu
cd "$(dirname "$0")"

node --input-type=module - "$@" <<'JS'
import { updateFixtures } from 'modlift/tests';

try {
  const changed = updateFixtures({ command: ['npm', 'test'], names: process.argv.slice(2) });
  console.log(changed.map((name) => `Updated ${name}`).join('\n') || 'Nothing to update.');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
JS
