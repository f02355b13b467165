import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of a module, given its `import.meta.url`. */
export function getFilePath(moduleUrl: string | URL): string {
  return dirname(fileURLToPath(moduleUrl));
}
