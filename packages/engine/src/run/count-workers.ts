import { availableParallelism } from 'node:os';

/** A worker takes as long to start and warm up as it takes over this many runs of a codemod on a file. */
const stepsPerWorker = 400;

/** Each worker holds its own parsers and trees, so more than this must be asked for. */
const mostByDefault = 4;

/** How many workers a job merits, given how many times a codemod will run on a file. */
export function countWorkers(steps: number, most: number | undefined): number {
  const limit = most ?? Math.min(availableParallelism(), mostByDefault);
  return Math.max(1, Math.min(limit, Math.floor(steps / stepsPerWorker)));
}
