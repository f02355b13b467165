import { existsSync, readdirSync, statSync } from 'node:fs';
import { cp, writeFile } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import type { Codemod } from '@modlift/engine';
import { runPackageManager } from '../install/run-package-manager.js';
import { listAncestors } from '../project/find-project-root.js';
import { dataAt, readFromDisk, readJson } from '../project/read-file.js';
import { parseSpec } from '../project/spec.js';
import { digest, fillOnce, getCacheFolder } from '../registry/cache.js';
import type { Settings } from '../registry/settings/settings.js';
import type { LoadedPack } from './load-pack.js';

const provided = /^(modlift|@modlift\/.*|jscodeshift|semver|lodash)$/;

/** The packages that the codemods and their neighbours import, other than for types. */
async function listImports({ codemods }: LoadedPack): Promise<string[]> {
  const { build } = await import('esbuild');
  const result = await build({
    entryPoints: codemods.map(({ path }) => path).filter((path) => /\.[cm]?[jt]s$/.test(path)),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfigRaw: {},
    outdir: 'unused',
    entryNames: '[dir]/[name]-[hash]',
    write: false,
    metafile: true,
    logLevel: 'silent',
    // What is wrong with a codemod is reported when it is loaded.
  }).catch(() => undefined);
  return Object.values(result?.metafile.outputs ?? {})
    .flatMap(({ imports }) => imports)
    .map(({ path }) => /^(@[^/]+\/)?[^/]*/.exec(path)![0]);
}

/** What a pack imports and its package declares, but does not have. A library may declare much more. */
async function findMissing(pack: LoadedPack): Promise<[string, string][]> {
  const manifest = readJson(readFromDisk(pack.home), 'package.json');
  const ranges = ['devDependencies', 'peerDependencies', 'optionalDependencies', 'dependencies'];
  const declared = new Map(ranges.flatMap((section) => Object.entries(dataAt(manifest, section))));
  const folders = pack.home.startsWith(getCacheFolder()) ? [pack.home] : listAncestors(pack.home);
  const isAbsent = (name: string): boolean =>
    !provided.test(name) &&
    !folders.some((folder) => existsSync(join(folder, 'node_modules', name)));
  if (![...declared.keys()].some(isAbsent)) return [];

  const imports = await listImports(pack);
  // A rule names its grammar by language.
  const isNeeded = (name: string): boolean =>
    imports.includes(name) || name.startsWith('@ast-grep/lang-');
  const needed = [...declared]
    .map(([name, spec]): [string, string] => [name, String(spec)])
    .filter(([name, spec]) => isNeeded(name) && !provided.test(name) && parseSpec(spec));
  return needed.some(([name]) => isAbsent(name)) ? needed.sort() : [];
}

function installPackages(packages: [string, string][], settings: Settings): Promise<string> {
  const manifest = JSON.stringify({ private: true, dependencies: Object.fromEntries(packages) });
  const folder = join(getCacheFolder(), 'imports', digest(settings.options.registry + manifest));
  const cutoff = settings.releaseAge?.getCutoff('');
  const npmrc = { ...settings.npmrc, ...(cutoff && { before: new Date(cutoff).toISOString() }) };
  // Through the environment, so that no token is written to disk or shown among the arguments.
  const env = Object.entries(npmrc)
    .filter(([, value]) => value !== null)
    .map(([key, value]) => [`npm_config_${key}`, [value].flat().join('\n\n')]);

  return fillOnce(folder, async (draft) => {
    await writeFile(join(draft, 'package.json'), manifest);
    const args = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefix', draft];
    await runPackageManager(
      draft,
      { command: 'npm', args, env: { ...Object.fromEntries(env), npm_config_allow_git: 'none' } },
      {
        npmrc,
        failure: `Cannot install ${packages.map(([name]) => name).join(', ')}, which a pack imports`,
      },
    );
  });
}

function isOwnFile(path: string): boolean {
  return !['node_modules', '.git'].includes(basename(path));
}

/** Stands for a folder's content: it changes when a file in it does. */
function describeFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => isOwnFile(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return describeFiles(path);
      return entry.isFile() ? `${path} ${statSync(path).ctimeMs}` : path;
    });
}

/**
 * Installs what a pack imports, in the cache and with no script run, and copies the pack beside it.
 * Resolves to a function that gives each of its codemods the path to load it from.
 */
export async function installImports(
  pack: LoadedPack,
  settings: Settings,
): Promise<(codemod: Codemod) => Codemod> {
  const missing = await findMissing(pack);
  if (missing.length === 0) return (codemod) => codemod;

  const folder = await installPackages(missing, settings);
  const copy = await fillOnce(join(folder, digest(describeFiles(pack.home).join())), (draft) =>
    cp(pack.home, draft, { recursive: true, filter: isOwnFile }),
  );
  return (codemod) => ({ ...codemod, path: join(copy, relative(pack.home, codemod.path)) });
}
