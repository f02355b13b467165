// Bundles the command with the parts of modlift that it uses, so that its users need no modlift.
// `modlift/files` loads some libraries on first use, out of a bundler's sight. That is why
// package.json lists them under `dependencies`.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

await build({
  entryPoints: ['bin/cli.js'],
  outfile: 'dist/cli.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  external: ['esbuild', ...Object.keys(dependencies)],
  // Bundled CommonJS still calls `require` for Node's own modules.
  banner: { js: `const require = process.getBuiltinModule('module').createRequire(import.meta.url);` },
});
