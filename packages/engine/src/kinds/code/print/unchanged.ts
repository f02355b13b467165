import { isDeepStrictEqual } from 'node:util';
import { recast } from '../libraries.js';
import type { Node } from '../nodes.js';

function isSame(value: unknown, parsed: unknown): boolean {
  if (value === parsed) return true;
  if (typeof value !== 'object' || typeof parsed !== 'object' || !value || !parsed) return false;
  if (!Array.isArray(value))
    return (value as Node).original === parsed && isUnchanged(value as Node);
  if (!Array.isArray(parsed) || value.length !== parsed.length) return false;
  for (let index = 0; index < value.length; index++) {
    if (!isSame(value[index], parsed[index])) return false;
  }
  return true;
}

/** Whether a node and all below it are as they were parsed. */
export function isUnchanged(node: Node): boolean {
  const parsed = node.original;
  if (!parsed) return false;

  let shared = 0;
  for (const field of Object.keys(node)) {
    const value = node[field];
    const was = parsed[field];
    if (was !== undefined || Object.hasOwn(parsed, field)) {
      shared++;
      if (value !== was && field !== 'loc' && !isSame(value, was)) return false;
    } else {
      // A visit fills in the defaults of the fields that the parser left out.
      const fallback: unknown = recast.types.getFieldValue(parsed, field);
      if (value !== fallback && !isDeepStrictEqual(value, fallback)) return false;
    }
  }
  return shared === Object.keys(parsed).length;
}
