import type { ReadFile, Site } from './project.js';
import { dataAt, readJson, readYaml } from './read-file.js';
import { pnpmWorkspaceFile } from './workspace.js';

/** Follows a `catalog:` reference to its entry. Any other site, or a dangling one, stays. */
export type FollowCatalog = (name: string, site: Site) => Site;

/** Reads the catalogs of pnpm, Yarn and Bun, which differ only in where they are kept. */
export function readCatalogs(read: ReadFile): FollowCatalog {
  const manifest = readJson(read, 'package.json');
  const homes = [
    { file: pnpmWorkspaceFile, data: readYaml(read, pnpmWorkspaceFile), keys: [] },
    { file: '.yarnrc.yml', data: readYaml(read, '.yarnrc.yml'), keys: [] },
    { file: 'package.json', data: manifest, keys: ['workspaces'] },
    { file: 'package.json', data: manifest, keys: [] },
  ];

  return (name, site) => {
    if (!site.spec.startsWith('catalog:')) return site;
    const catalog = site.spec.slice('catalog:'.length).trim() || 'default';
    const places = [...(catalog === 'default' ? [['catalog']] : []), ['catalogs', catalog]];

    for (const { file, data, keys } of homes) {
      for (const place of places) {
        const spec = dataAt(data, ...keys, ...place)[name];
        if (typeof spec === 'string') return { file, keys: [...keys, ...place, name], spec };
      }
    }
    return site;
  };
}
