import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { renderFolder } from 'modlift/blueprints';
import { createFiles } from 'modlift/files';
import { blueprintsRoot } from '../blueprints-root.js';

/** Adds each file in `blueprints/` that the project does not have yet. */
export function createFilesFromBlueprints(options) {
  const files = renderFolder(blueprintsRoot, { options });
  const missing = [...files].filter(([path]) => !existsSync(join(options.projectRoot, path)));

  createFiles(new Map(missing), options);
}
