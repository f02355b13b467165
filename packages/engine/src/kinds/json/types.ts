export type JSONValue = string | number | boolean | null | JSONValue[] | JSONObject;

export interface JSONObject {
  [key: string]: JSONValue;
}

/** A lodash path such as `dependencies.@acme/core`, or its keys when one of them holds a dot. */
export type JSONPath = string | (string | number)[];

/** Reads and changes a copy of a JSON object. What it gives out is a copy too. */
export interface JSONTransformAPI {
  /** The value at a path, or `fallback` where that is missing or `null`. With no path, the root. */
  get<Value = JSONValue | undefined>(path?: JSONPath, fallback?: Value): Value;
  has(path: JSONPath): boolean;
  /** Makes the objects along the path as needed. */
  set(path: JSONPath, value: JSONValue | undefined): JSONTransformAPI;
  /** Merges deeply. On a conflict the existing value stays, unless `overwrite` is set. */
  merge(other: JSONObject, options?: { overwrite?: boolean }): JSONTransformAPI;
  remove(path: JSONPath): JSONTransformAPI;
  root(): JSONObject;
}

type JSONResult = JSONObject | null | undefined | void;

/** The default export of a `json` codemod. It returns the new value, or nothing to skip the file. */
export type JSONTransform = (
  file: { path: string; json: JSONObject },
  api: { cwd: string; json(object: JSONObject): JSONTransformAPI },
  options: Record<string, unknown>,
) => JSONResult | Promise<JSONResult>;
