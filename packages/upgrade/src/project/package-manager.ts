import { parseJson } from '@modlift/files';
import { detect } from 'package-manager-detector/detect';
import { ignoreErrors, readFromDisk } from './read-file.js';

export interface PackageManager {
  /** `npm`, `pnpm`, `yarn` (Yarn 1), `berry` (later Yarns), `bun`, or one that modlift cannot run. */
  name: string;
  /** The version that package.json asks for. */
  version?: string;
}

function isBerry(root: string): boolean {
  const read = (path: string): string | undefined => ignoreErrors(() => readFromDisk(root)(path));
  const lockfile = read('yarn.lock');
  return lockfile?.trim() ? /^__metadata:/m.test(lockfile) : read('.yarnrc.yml') !== undefined;
}

/** The package manager that package.json names, else the one whose files are there, else npm. */
export async function detectPackageManager(root: string): Promise<PackageManager> {
  let version: string | undefined;
  const found = await detect({
    cwd: root,
    stopDir: root,
    strategies: ['packageManager-field', 'devEngines-field', 'lockfile', 'install-metadata'],
    packageJsonParser: () => {
      const manifest = parseJson(readFromDisk(root)('package.json') ?? '{}') as {
        packageManager?: string;
      };
      version = /@(\d+\.\d+\.\d+)/.exec(manifest.packageManager ?? '')?.[1];
      return manifest;
    },
  });

  if (found?.agent === 'yarn@berry') return { name: 'berry', version };
  if (found?.version) return { name: found.name, version };
  if ((!found || found.name === 'yarn') && isBerry(root)) return { name: 'berry' };
  return { name: found?.name ?? 'npm' };
}
