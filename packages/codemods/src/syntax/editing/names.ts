import type { NodePath } from '@babel/traverse';
import { isValidIdentifier } from '@babel/types';
import { findNodes } from '../find-nodes.js';
import { scriptOf } from '../project/scripts.js';
import { type Editor, quoteFor } from './editor.js';

const claimed = new WeakMap<Editor, Set<string>>();

/** A name like `wanted` that is used nowhere in a node's file, and has not been given out for it. */
export function claimName(editor: Editor, path: NodePath, wanted: string): string {
  const script = scriptOf(path);
  const taken = claimed.get(editor) ?? new Set();
  claimed.set(editor, taken);
  const isUsed = (name: string): boolean =>
    taken.has(`${script.path} ${name}`) ||
    findNodes(script, 'Identifier').some(
      (it) => it.node.name === name && it.key !== 'property' && it.key !== 'key',
    );

  let name = wanted;
  for (let count = 2; isUsed(name); count += 1) name = `${wanted}${count}`;
  taken.add(`${script.path} ${name}`);
  return name;
}

/** The code that reads a property: `.name`, or `['a-name']`. */
export function formatAccess(path: NodePath, key: string, dot: '.' | '?.' = '.'): string {
  if (isValidIdentifier(key, false)) return dot + key;
  return `${dot === '.' ? '' : dot}[${quoteFor(path, key)}]`;
}
