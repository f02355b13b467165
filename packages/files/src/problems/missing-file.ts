import { ModliftError } from './modlift-error.js';

export function missingFile(path: string): ModliftError {
  return new ModliftError('missing-file', `${path} does not exist.`, {
    hint: "Check the path, which is relative to the project's root.",
  });
}
