import { ModliftError } from './modlift-error.js';

/** The error for a file that has to be there. */
export function missingFile(path: string): ModliftError {
  return new ModliftError('missing-file', `${path} does not exist.`, {
    hint: "Check the path, which is relative to the project's root.",
  });
}
