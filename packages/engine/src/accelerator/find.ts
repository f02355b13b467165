import type { ASTPath } from 'jscodeshift';
import { load, recast } from '../kinds/code/libraries.js';
import type { Node } from '../kinds/code/nodes.js';

const matchNode: (node: unknown, filter: unknown) => boolean = load('./src/matchNode.js');
const { getFieldNames, getFieldValue, getSupertypeNames, namedTypes, NodePath } = recast.types;

const shapes = new Map<string, { fields: string[]; types: Set<string> }>();

function shapeOf(node: Node): { fields: string[]; types?: Set<string> } {
  let shape = shapes.get(node.type);
  if (shape) return shape;
  const fields = getFieldNames(node).reverse();
  if (node.type === undefined) return { fields };
  shape = { fields, types: new Set([node.type, ...getSupertypeNames(node.type)]) };
  shapes.set(node.type, shape);
  return shape;
}

/** Whether a type is one of nodes. Comments are visited by other rules, so they are left out. */
export function canSearch(type: unknown): boolean {
  const name = String(type);
  return (
    Object.hasOwn(namedTypes, name) && (name === 'Node' || getSupertypeNames(name).includes('Node'))
  );
}

/**
 * What jscodeshift's `find` gives under one path, in the same order and with the same side effect
 * of filling in default fields. It walks plain nodes, and builds paths only on the way to a hit.
 */
export function search(root: ASTPath, type: string, filter?: unknown): ASTPath[] {
  const hits: ASTPath[] = [];
  // Three entries for each value still to visit: the value, its key and its depth.
  const pending: unknown[] = [root.value, '', 0];
  const values: unknown[] = [];
  const keys: string[] = [];
  const paths = [root];
  let built = 0;

  function buildPath(depth: number): ASTPath {
    for (; built < depth; built++) {
      const [parent, key, value] = [paths[built] as ASTPath, keys[built + 1], values[built + 1]];
      const path = parent.get(key);
      // A filter function may have changed the tree since this value was read.
      paths[built + 1] = path.value === value ? path : new NodePath(value, parent, key);
    }
    return paths[depth] as ASTPath;
  }

  while (pending.length > 0) {
    const depth = pending.pop() as number;
    keys[depth] = pending.pop() as string;
    const value = pending.pop() as Node | unknown[] | null;
    values[depth] = value;
    if (built >= depth && depth > 0) built = depth - 1;

    if (Array.isArray(value)) {
      for (let index = value.length - 1; index >= 0; index--) {
        if (typeof value[index] === 'object') pending.push(value[index], index, depth + 1);
      }
    } else if (typeof value === 'object' && value !== null) {
      const { fields, types } = shapeOf(value);
      if (depth > 0 && types?.has(type) && (!filter || matchNode(value, filter))) {
        hits.push(buildPath(depth));
      }
      for (const field of fields) {
        let child = value[field];
        if (child === undefined) {
          fillDefaults(value, fields);
          child = getFieldValue(value, field);
        }
        if (typeof child === 'object' && child !== null) pending.push(child, field, depth + 1);
      }
    }
  }
  return hits;
}

function fillDefaults(node: Node, reversedFields: string[]): void {
  for (let index = reversedFields.length - 1; index >= 0; index--) {
    const field = reversedFields[index] as string;
    if (node[field] === undefined && !Object.hasOwn(node, field))
      node[field] = getFieldValue(node, field);
  }
}
