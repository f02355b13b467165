// modlift is not on npm, and a path to this installation would hold on one machine only. So a new
// project gets a tarball of the modlift that made it, to commit with the rest.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { BlueprintConfig, OptionConfig } from '@modlift/blueprints';
import { createFiles, findFiles, ModliftError } from '@modlift/files';
import { create as createTar } from 'tar';

type Manifest = Record<string, unknown>;

/** Where the new project gets modlift. */
export const modliftOption: OptionConfig = {
  prompt: 'Where does it get modlift? An npm spec, or "vendor" for a copy of this one',
  default: 'vendor',
  validate: (value) => value !== '',
};

function findModlift(folder: string): { root: string; manifest: Manifest } {
  const path = join(folder, 'package.json');
  const manifest: Manifest = fs.existsSync(path) ? JSON.parse(fs.readFileSync(path, 'utf8')) : {};
  if (manifest.name === 'modlift') return { root: folder, manifest };
  if (folder !== dirname(folder)) return findModlift(dirname(folder));
  throw new ModliftError('modlift-not-found', 'Only parts of modlift are installed here.', {
    hint: 'Say where the new project gets the whole, with --set modlift=<tarball or git URL>.',
  });
}

/** What `npm pack` would take, less the scripts: there is nothing left to build. */
function readPackage(root: string, manifest: Manifest): Map<string, Uint8Array> {
  const paths = findFiles(['dist/**', 'LICENSE'], { projectRoot: root });
  const { scripts: _scripts, devDependencies: _tools, ...rest } = manifest;
  return new Map([
    ['package.json', Buffer.from(`${JSON.stringify(rest, null, 2)}\n`)],
    ...paths.map((path) => [path, fs.readFileSync(join(root, path))] as const),
  ]);
}

/** The same files give the same bytes, so that `modlift sync` finds nothing to change. */
async function pack(files: Map<string, Uint8Array>): Promise<Uint8Array> {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'modlift-vendor-'));
  try {
    createFiles(files, { projectRoot: cwd });
    for (const path of files.keys()) fs.chmodSync(join(cwd, path), 0o644);
    const settings = { cwd, prefix: 'package', gzip: true, portable: true, noMtime: true };
    return await createTar(settings, [...files.keys()]).concat();
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/** Gives templates `modliftSpec`, and adds the tarball if that is where it points. */
export const vendorModlift: BlueprintConfig['prepare'] = async (options) => {
  if (options.modlift !== 'vendor') return { data: { modliftSpec: options.modlift } };

  const { root, manifest } = findModlift(import.meta.dirname);
  const tarball = await pack(readPackage(root, manifest));
  // A lockfile pins the hash of a tarball's name, so other bytes need another name.
  const hash = createHash('sha256').update(tarball).digest('hex').slice(0, 8);
  const path = `vendor/modlift-${manifest.version}-${hash}.tgz`;
  return { data: { modliftSpec: `file:${path}` }, files: { [path]: tarball } };
};
