import type { NodePath } from '@babel/traverse';
import { isValidIdentifier } from '@babel/types';
import { findNodes } from '../find-nodes.js';
import { scriptOf } from '../project/scripts.js';
import { type Editor, quoteFor } from './editor.js';

const claimed = new WeakMap<Editor, { name: string; within: NodePath }[]>();

/** Whether a name stands for a variable or a type, and is not the name of a property. */
export function isVariableName({ key, parent }: NodePath): boolean {
  if (key === 'property' || key === 'key') return 'computed' in parent && parent.computed === true;
  if (key === 'right') return parent.type !== 'TSQualifiedName';
  return key !== 'exported' && key !== 'imported' && parent.type !== 'JSXAttribute';
}

/** A name like `wanted` that is free everywhere within a node, by default a whole file. */
export function claimName(
  editor: Editor,
  path: NodePath,
  wanted: string,
  within: NodePath | null = null,
): string {
  const script = scriptOf(path);
  const area = within ?? script.program;
  const claims = claimed.get(editor) ?? [];
  claimed.set(editor, claims);
  const overlaps = (other: NodePath): boolean =>
    other === area || other.isDescendant(area) || area.isDescendant(other);
  const isUsed = (name: string): boolean =>
    claims.some((claim) => claim.name === name && overlaps(claim.within)) ||
    findNodes(script, 'Identifier', 'JSXIdentifier').some(
      (it) =>
        it.node.name === name &&
        (it.isIdentifier() || it.isReferencedIdentifier()) &&
        isVariableName(it) &&
        it.isDescendant(area),
    );

  let name = wanted;
  for (let count = 2; isUsed(name); count += 1) name = `${wanted}${count}`;
  claims.push({ name, within: area });
  return name;
}

/** The code that reads a property: `.name`, or `['a-name']`. */
export function formatAccess(path: NodePath, key: string, dot: '.' | '?.' = '.'): string {
  if (isValidIdentifier(key, false)) return dot + key;
  return `${dot === '.' ? '' : dot}[${quoteFor(path, key)}]`;
}
