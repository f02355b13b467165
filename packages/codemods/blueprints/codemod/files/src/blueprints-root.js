import { join } from 'node:path';
import { getFilePath } from 'modlift/blueprints';

/** The folder of templates. The way to it is the same from `src/` and from the bundle in `dist/`. */
export const blueprintsRoot = join(getFilePath(import.meta.url), '../blueprints');
