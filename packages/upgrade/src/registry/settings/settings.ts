import { detectPackageManager } from '../../project/package-manager.js';
import { readBunLayer } from './bun.js';
import type { Layer, Npmrc, ReleaseAge } from './layer.js';
import { loadNpmConfig, readNpmAge, readNpmrc } from './npm.js';
import { readPnpmLayer } from './pnpm.js';
import { readBerryLayer, readYarnLayer } from './yarn.js';

/** How a project reaches its registries. */
export interface Settings {
  /** What the user has set, whichever package manager's file it is in, in npm's terms. */
  npmrc: Npmrc;
  /** The same, as the options of npm's libraries. */
  options: Record<string, unknown> & { registry: string };
  isDefaultRegistry(url: string): boolean;
  releaseAge: ReleaseAge | undefined;
}

// npm's own defaults wait for minutes. These hold unless the user has set others.
const patience: Npmrc = {
  'fetch-timeout': 30_000,
  'fetch-retries': 2,
  'fetch-retry-factor': 3,
  'fetch-retry-mintimeout': 200,
  'fetch-retry-maxtimeout': 2000,
  maxsockets: 32,
};

/** Reads npm's settings for a folder, and lays its own package manager's over them. */
export async function readSettings(root: string): Promise<Settings> {
  const packageManager = await detectPackageManager(root);
  const config = await loadNpmConfig(root);
  const base = readNpmrc(config);

  const readers: Record<string, () => Layer | Promise<Layer>> = {
    pnpm: () => readPnpmLayer(root, config, packageManager.version),
    yarn: () => readYarnLayer(root, base),
    berry: () => readBerryLayer(root, String(config.get('registry'))),
    bun: () => readBunLayer(root),
  };
  const layer = await readers[packageManager.name]?.();
  const own = Object.entries(layer?.npmrc ?? {}).filter(([, value]) => value !== undefined);
  const npmrc = { ...base, ...Object.fromEntries(own) };

  for (const [key, value] of Object.entries({ ...patience, ...npmrc })) config.set(key, value);
  return {
    npmrc,
    options: config.flat as Settings['options'],
    isDefaultRegistry: (url) => new URL(url).host === new URL(config.defaults.registry).host,
    releaseAge: layer?.releaseAge ?? readNpmAge(config),
  };
}
