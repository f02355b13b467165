import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { ModliftError } from '@modlift/files';

function readManifestField(folder: string): unknown {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).modlift?.blueprint;
  } catch {
    // A package.json here may as well be a template, which need not be JSON.
    return undefined;
  }
}

/** The folder that a package names under `modlift.blueprint` in its package.json, if it does. */
export function readDeclaredFolder(packageFolder: string): string | undefined {
  const declared = readManifestField(packageFolder);
  if (typeof declared !== 'string') return undefined;

  const folder = resolve(packageFolder, declared);
  if (join(folder, sep).startsWith(join(packageFolder, sep)) && existsSync(folder)) return folder;
  throw new ModliftError('blueprint-not-found', `${packageFolder} holds no folder ${declared}.`, {
    hint: 'Its package.json names that under "modlift.blueprint". Is it among the published "files"?',
  });
}

/** The blueprint in a fetched package: the folder that it declares, its root, or `blueprint`. */
export function findInPackage({ name, folder }: { name: string; folder: string }): string {
  const declared = readDeclaredFolder(folder);
  if (declared) return declared;

  const entries = readdirSync(folder);
  if (entries.some((entry) => entry.startsWith('blueprint.config.'))) return folder;
  if (entries.includes('blueprint')) return join(folder, 'blueprint');
  throw new ModliftError('blueprint-not-found', `The package ${name} holds no blueprint.`, {
    hint: 'A package names the folder of its blueprint under "modlift": { "blueprint": … }.',
  });
}
