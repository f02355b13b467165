import type { KindName } from '../codemods/codemod.js';
import type { Kind } from './kind.js';

/** The kinds that work file by file. Each is loaded only when a codemod needs it. */
export const fileKinds: Record<Exclude<KindName, 'project'>, () => Promise<{ kind: Kind }>> = {
  json: () => import('./json/index.js'),
  code: () => import('./code/index.js'),
  css: () => import('./css/index.js'),
  rule: () => import('./rule/index.js'),
};
