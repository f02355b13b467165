// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
const { pnpm } = JSON.parse(readFileSync(join(root, 'test/package.json'), 'utf8')).devDependencies;

// The install ends in the root's `prepare` script, which builds.
const { status } = spawnSync(
  `npm exec --yes --prefer-offline -- pnpm@${pnpm} install --frozen-lockfile --loglevel=error`,
  { cwd: root, stdio: 'inherit', shell: true },
);
process.exitCode = status ?? 1;
