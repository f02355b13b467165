import { decideVersion } from 'modlift/blueprints';
import { convertToMap, convertToObject, readPackageJson, writePackageJson } from 'modlift/files';

const latestVersions = new Map([['prettier', '3.6.2']]);

/** Adds Prettier and a `format` script. What the project already has wins. */
export function updatePackageJson(options) {
  const packageJson = readPackageJson(options);

  const dependencies = convertToMap(packageJson.devDependencies);
  dependencies.set('prettier', decideVersion('prettier', { dependencies, latestVersions }));
  packageJson.devDependencies = convertToObject(dependencies);

  packageJson.scripts ??= {};
  packageJson.scripts.format ??= 'prettier --write .';

  writePackageJson(packageJson, options);
}
