import { createRequire } from 'node:module';
import type { JSCodeshift } from 'jscodeshift';

/** Loads a module as jscodeshift does, so that both of us hold the same copy of recast. */
export const load = createRequire(createRequire(import.meta.url).resolve('jscodeshift'));

export const jscodeshift: JSCodeshift = load('./index.js');
export const recast: typeof import('recast') = load('recast');
export const babel: typeof import('@babel/parser') = load('@babel/parser');

/** A node of any parser. In a codemod's tree, `original` is the node as recast parsed it. */
export interface Node {
  type: string;
  original?: Node | null;
  comments?: Node[] | null;
  [field: string]: unknown;
}

/** Whether a value in a tree is a node. */
export function isNode(value: unknown): value is Node {
  return typeof (value as Node | null | undefined)?.type === 'string';
}
