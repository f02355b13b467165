import { createRequire } from 'node:module';

/** semver is dozens of modules, which a run with no pack should not wait for. */
export function loadSemver(): typeof import('semver') {
  return createRequire(import.meta.url)('semver');
}
