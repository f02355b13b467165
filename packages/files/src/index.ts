export type { Change, FileState } from './changes/change.js';
export { ModliftError } from './problems/modlift-error.js';
export type { Problem } from './problems/problem.js';
