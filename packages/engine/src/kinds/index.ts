import type { Kind } from './kind.js';

type Loading = Promise<{ kind: Kind }>;

/**
 * The kinds that work file by file, each loaded only when a codemod needs it. A new kind is a
 * module that exports a `Kind`, and its line here.
 */
export const fileKinds = {
  json: (): Loading => import('./json/index.js'),
  code: (): Loading => import('./code/index.js'),
  css: (): Loading => import('./css/index.js'),
  rule: (): Loading => import('./rule/index.js'),
};
