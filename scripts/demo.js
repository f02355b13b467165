// Upgrades a copy of the example app from Express 4 to 5, then runs its tests.
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';

const root = dirname(import.meta.dirname);
const app = mkdtempSync(join(tmpdir(), 'modlift-demo-'));
const executables = { modlift: [process.execPath, join(root, 'dist/upgrade/src/bin.js')] };

function run(command, ...args) {
  console.log(`\n$ ${command} ${args.join(' ')}`);
  const [file, ...first] = executables[command] ?? [command];
  const options = { cwd: app, stdio: 'inherit', reject: false };
  if (execaSync(file, [...first, ...args], options).failed) process.exit(1);
}

cpSync(join(root, 'examples/express-4-app'), app, { recursive: true });
run('npm', 'install');
run('modlift', 'major', 'express', '--yes');
run('npm', 'test');

const { version } = JSON.parse(readFileSync(join(app, 'node_modules/express/package.json')));
console.log(`\nThe app's tests pass on Express ${version}. The upgraded copy is in ${app}`);
