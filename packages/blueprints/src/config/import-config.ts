import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin, TransformOptions } from 'esbuild';

/** A library is `@modlift/<name>` on its own, and `modlift/<name>` inside the root package. */
function resolveLibrary(name: string): string {
  const require = createRequire(import.meta.url);
  const isAlone = basename(dirname(import.meta.dirname)) === 'dist';
  return require.resolve(isAlone ? `@modlift/${name}` : `modlift/${name}`);
}

/** Lends a config modlift's own libraries, which a blueprint does not have to install. */
const lendLibraries: Plugin = {
  name: 'lend-libraries',
  setup(build) {
    build.onResolve({ filter: /^@?modlift\/(files|blueprints)$/ }, ({ path }) => ({
      path: pathToFileURL(resolveLibrary(basename(path))).href,
      external: true,
    }));
  },
};

/** Leaves packages to Node, by their full address: the bundle has no folder to resolve from. */
const leavePackages: Plugin = {
  name: 'leave-packages',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === 'resolving' || kind === 'entry-point' || isBuiltin(path)) return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: 'resolving' });
      if (found.errors.length > 0) return { errors: found.errors };
      const address = kind === 'require-call' ? found.path : pathToFileURL(found.path).href;
      return { path: address, external: true };
    });
  },
};

/** Lets each bundled module keep its own `import.meta`. */
const keepLocations: Plugin = {
  name: 'keep-locations',
  setup(build) {
    build.onLoad({ filter: /\.m?[jt]s$/, namespace: 'file' }, async ({ path }) => {
      const options: TransformOptions = {
        loader: 'ts',
        sourcefile: path,
        define: {
          'import.meta.url': JSON.stringify(pathToFileURL(path).href),
          'import.meta.filename': JSON.stringify(path),
          'import.meta.dirname': JSON.stringify(dirname(path)),
        },
      };
      return { contents: (await build.esbuild.transform(readFileSync(path), options)).code };
    });
  },
};

/** The default export of a config in TypeScript or JavaScript. */
export async function importConfig(path: string): Promise<unknown> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [path],
    absWorkingDir: dirname(path),
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    mainFields: ['main'],
    conditions: [],
    logLevel: 'silent',
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(path)});`,
    },
    footer: { js: `//# sourceURL=${pathToFileURL(path).href}` },
    plugins: [lendLibraries, leavePackages, keepLocations],
  });
  const code = Buffer.from(outputFiles[0]?.contents ?? []).toString('base64');
  const module: { default?: unknown } = await import(`data:text/javascript;base64,${code}`);
  return module.default;
}
