import { createFilesFromBlueprints } from './steps/create-files-from-blueprints.js';
import { createOptions } from './steps/create-options.js';
import { updatePackageJson } from './steps/update-package-json.js';

/** Runs the steps in order. Each must leave its own result alone when it runs again. */
export function runCodemod(codemodOptions) {
  const options = createOptions(codemodOptions);

  createFilesFromBlueprints(options);
  updatePackageJson(options);
}
