// Bundles the command with the parts of modlift that it uses, so that its users need no modlift.
import { build } from 'esbuild';

await build({
  entryPoints: ['bin/cli.js'],
  outfile: 'dist/cli.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  external: ['esbuild', 'yargs'],
  // Bundled CommonJS still calls `require` for Node's own modules.
  banner: { js: `const require = process.getBuiltinModule('module').createRequire(import.meta.url);` },
});
