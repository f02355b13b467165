import { createRequire } from 'node:module';
import type { JSONObject, JSONPath, JSONTransformAPI, JSONValue } from './types.js';

/** As one file and on first use, it loads several times faster than its functions would one by one. */
function loadLodash(): typeof import('lodash') {
  return createRequire(import.meta.url)('lodash');
}

function remove(root: JSONObject, path: JSONPath): void {
  const { get, has, toPath } = loadLodash();
  const keys = typeof path === 'string' && Object.hasOwn(root, path) ? [path] : toPath(path);
  if (!has(root, keys)) return;
  const key = keys.pop() as string;
  const parent: JSONValue = keys.length > 0 ? get(root, keys) : root;
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else delete (parent as JSONObject)[key];
}

/** Wraps a copy of a JSON object, to read and change it by path. */
export function createJsonApi(object: JSONObject): JSONTransformAPI {
  const { cloneDeep, get, has, merge, set } = loadLodash();
  const root = cloneDeep(object);

  const api: JSONTransformAPI = {
    get: <Value>(path?: JSONPath, fallback?: Value) =>
      cloneDeep(path ? (get(root, path) ?? fallback) : root) as Value,
    has: (path) => has(root, path),
    set(path, value) {
      set(root, path, cloneDeep(value));
      return api;
    },
    merge(other, { overwrite = false } = {}) {
      // Merging the old values back in, as opposed to first, keeps the keys in their order.
      merge(root, other, overwrite ? {} : cloneDeep(root));
      return api;
    },
    remove(path) {
      remove(root, path);
      return api;
    },
    root: () => cloneDeep(root),
  };
  return api;
}
