import { ModliftError } from './modlift-error.js';

/** Runs an action on a file's content, and puts the path in front of what it has to report. */
export function nameFileInErrors<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof ModliftError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}
