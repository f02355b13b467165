import { isObject } from '@modlift/files/internal';
import semver from 'semver';
import { readCatalogs } from './catalogs.js';
import type { ReadFile, Site } from './project.js';
import { dataAt, readJson, readYaml } from './read-file.js';
import { pnpmWorkspaceFile } from './workspace.js';

/** A rule that forces a version on every copy of a package, or on those in the `selector` range. */
export interface Override extends Site {
  name: string;
  selector: string;
}

/**
 * The root's `overrides` and `resolutions`. One that is scoped to another package's copy, such as
 * `plugin>acme` or `plugin/acme`, does not decide what the members get and is left out.
 */
export function readOverrides(read: ReadFile): Override[] {
  const manifest = readJson(read, 'package.json');
  const followCatalog = readCatalogs(read);
  const homes = [
    { file: 'package.json', data: manifest, keys: ['overrides'] },
    { file: 'package.json', data: manifest, keys: ['resolutions'] },
    { file: 'package.json', data: manifest, keys: ['pnpm', 'overrides'] },
    { file: pnpmWorkspaceFile, data: readYaml(read, pnpmWorkspaceFile), keys: ['overrides'] },
  ];

  return homes.flatMap(({ file, data, keys }) =>
    Object.entries(dataAt(data, ...keys)).flatMap(([key, value]) => {
      const [, name, selector = '*'] =
        /^(?:\*\*\/)?((?:@[^/]+\/)?[^@/>]+)(?:@(?:npm:)?(.+))?$/.exec(key) ?? [];
      // npm nests: `{ acme: { '.': '4.2.8', child: '1.0.0' } }`.
      const [spec, ...inner] = isObject(value) ? [value['.'], '.'] : [value];
      if (!name || typeof spec !== 'string' || !semver.validRange(selector)) return [];
      const site = followCatalog(name, { file, keys: [...keys, key, ...inner], spec });
      return [{ ...site, name, selector }];
    }),
  );
}
