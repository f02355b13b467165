import cloneDeep from 'lodash/cloneDeep.js';
import get from 'lodash/get.js';
import has from 'lodash/has.js';
import merge from 'lodash/merge.js';
import set from 'lodash/set.js';
import toPath from 'lodash/toPath.js';
import type { JSONObject, JSONPath, JSONTransformAPI, JSONValue } from './types.js';

function toKeys(root: JSONObject, path: JSONPath): string[] {
  return typeof path === 'string' && Object.hasOwn(root, path) ? [path] : toPath(path);
}

function remove(root: JSONObject, path: JSONPath): void {
  const keys = toKeys(root, path);
  if (!has(root, keys)) return;
  const key = keys.pop() as string;
  const parent: JSONValue = keys.length > 0 ? get(root, keys) : root;
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else delete (parent as JSONObject)[key];
}

/** Wraps a copy of a JSON object, to read and change it by path. */
export function createJsonApi(object: JSONObject): JSONTransformAPI {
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
