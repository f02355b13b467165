import { ChangeSet } from '../changes/change-set.js';
import { createFiles } from '../direct/create-files.js';
import { type ProjectOptions, readProjectRoot } from '../direct/options.js';
import { editJson } from '../json/edit-json.js';
import { isObject } from '../json/is-object.js';
import { parseJson } from '../json/parse-json.js';
import { ModliftError } from '../problems/modlift-error.js';
import { nameFileInErrors } from '../problems/name-file.js';

type Ranges = Record<string, string>;

/** A manifest, with the fields that codemods reach for most. */
export interface PackageJson {
  [field: string]: unknown;
  name?: string;
  version?: string;
  description?: string;
  keywords?: string[];
  private?: boolean;
  type?: 'commonjs' | 'module';
  main?: string;
  types?: string;
  files?: string[];
  packageManager?: string;
  engines?: Ranges;
  scripts?: Record<string, string>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
}

/** A manifest that has passed `validatePackageJson`. */
export type ValidatedPackageJson = PackageJson & { name: string; version: string };

const manifest = 'package.json';

/** Reads the project's package.json, in whatever encoding it was saved. */
export function readPackageJson(options: ProjectOptions): PackageJson {
  const text = new ChangeSet(readProjectRoot(options)).readText(manifest);
  const value = nameFileInErrors(manifest, () => parseJson(text));
  if (isObject(value)) {
    return value as PackageJson;
  }
  throw invalidManifest('does not hold an object');
}

/** Writes the project's package.json as the smallest edit of the one that is there, if any. */
export function writePackageJson(packageJson: PackageJson, options: ProjectOptions): void {
  const project = new ChangeSet(readProjectRoot(options));
  const text = project.exists(manifest) ? project.readText(manifest) : '{}\n';
  const edited = nameFileInErrors(manifest, () => editJson(text, packageJson));
  project.writeText(manifest, edited);
  createFiles(new Map(project.changes().map(({ path, after }) => [path, after!])), options);
}

/** Throws unless the manifest has a name and a version. */
export function validatePackageJson(
  packageJson: PackageJson,
): asserts packageJson is ValidatedPackageJson {
  const { name, version } = packageJson;
  if (typeof name !== 'string' || /(^|\/)$/.test(name))
    throw invalidManifest('has no package name');
  if (typeof version !== 'string' || version === '') throw invalidManifest('has no version');
}

function invalidManifest(reason: string): ModliftError {
  return new ModliftError('invalid-manifest', `${manifest} ${reason}.`, {
    hint: 'Correct the file and run again.',
  });
}
