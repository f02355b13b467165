import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { StagedProject } from '@modlift/engine';
import { ModliftError } from '@modlift/files';
import type { Module } from './graph/module.js';
import { updateManifest } from './packages/manifest.js';
import type { Conversion } from './plan/plan-conversion.js';
import { rewriteModule } from './rewrite/rewrite-module.js';
import type { Places } from './rewrite/specifiers.js';

/** Refuses an output folder that holds part of the program, which the copy could overwrite. */
export function checkOut(out: string, modules: Module[]): void {
  const user = modules.find(({ requests }) =>
    requests.some(({ target }) => target.type === 'file' && target.path.startsWith(`${out}/`)),
  );
  if (!user) return;
  throw new ModliftError('usage', `--out cannot be ${out}: ${user.path} loads a file from there.`, {
    hint: 'Name a folder that holds no sources.',
  });
}

/** Renames and rewrites the files where they are, or a copy of them all in `out`. */
export function writeConversion(
  project: StagedProject,
  files: string[],
  modules: Module[],
  conversion: Conversion & Places,
  out: string | undefined,
): void {
  const { renames, packages, fenced } = conversion;
  const place = (path: string): string => posix.join(out ?? '.', renames.get(path) ?? path);
  if (out) files.forEach((path) => project.copy(path, place(path)));
  else renames.forEach((to, from) => project.move(from, to));

  for (const module of modules) {
    const text = rewriteModule(module, conversion);
    if (text !== module.script.text) project.write(place(module.path), text);
  }
  for (const owner of packages) {
    const manifest = updateManifest(owner, conversion, new Set(files));
    if (!isDeepStrictEqual(manifest, owner.manifest)) {
      project.writeJson(place(owner.path), manifest);
    }
  }
  for (const folder of fenced) {
    project.writeJson(place(posix.join(folder, 'package.json')), { type: 'commonjs' });
  }
}
