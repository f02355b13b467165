import type { NodePath } from '@babel/traverse';
import { childOf, childrenOf } from '../nodes.js';
import { scriptOf } from '../project/scripts.js';
import { spanOf } from '../spans.js';
import type { Editor } from './editor.js';
import { insertItemsAfter, removeItems } from './lists.js';
import { sourceOf } from './outer-span.js';

/** The parts of an `import` or `const … = require(…)` statement that each bind a name. */
export function listBindingParts(statement: NodePath): NodePath[] {
  if (statement.isImportDeclaration()) return statement.get('specifiers');
  return childrenOf(statement, 'declarations').flatMap((declarator) => {
    const id = childOf(declarator, 'id') as NodePath;
    return id.isObjectPattern() ? id.get('properties') : [declarator];
  });
}

function editRequires(editor: Editor, statement: NodePath, removed: NodePath[]): void {
  const declarators = childrenOf(statement, 'declarations');
  const emptied = declarators.filter((declarator) => {
    const properties = childrenOf(childOf(declarator, 'id') as NodePath, 'properties');
    const isEmptied = properties.length > 0 && properties.every((it) => removed.includes(it));
    if (!isEmptied) removeItems(editor, properties, removed);
    return isEmptied || removed.includes(declarator);
  });
  removeItems(editor, declarators, emptied);
}

/** Takes some names out of an import statement and adds others. At least one has to be left. */
export function editImport(
  editor: Editor,
  statement: NodePath,
  removed: NodePath[],
  added: string[],
): void {
  if (!statement.isImportDeclaration()) return editRequires(editor, statement, removed);
  const parts = listBindingParts(statement);
  const named = parts.filter((part) => part.isImportSpecifier());
  const kept = named.filter((part) => !removed.includes(part));
  const whole = parts.filter((part) => !part.isImportSpecifier());

  if (kept[0] && !whole.some((part) => removed.includes(part))) {
    removeItems(editor, named, removed);
    return insertItemsAfter(editor, kept.at(-1) as NodePath, added);
  }
  const names = [...kept.map(sourceOf), ...added].join(', ');
  const clause = [
    ...whole.filter((it) => !removed.includes(it)).map(sourceOf),
    names && `{ ${names} }`,
  ];
  const keyword = statement.node.importKind === 'type' ? 'import type' : 'import';
  const span = { start: spanOf(statement.node).start, end: spanOf(statement.node.source).start };
  const isTight = /\{\w/.test(scriptOf(statement).text.slice(span.start, span.end));
  const text = `${keyword} ${clause.filter(Boolean).join(', ')} from `;
  editor.replace(statement, isTight ? text.replace(/(?<=\{) | (?=\})/g, '') : text, span);
}
