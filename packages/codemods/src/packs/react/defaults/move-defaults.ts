import type { NodePath } from '@babel/traverse';
import type { Editor } from '../../../syntax/editing/editor.js';
import { removeItems } from '../../../syntax/editing/lists.js';
import { claimName, formatAccess } from '../../../syntax/editing/names.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { childOf, childrenOf, isPlainRead, keyOf, unwrap } from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { findRemovalSpan, spanOf, startsLine } from '../../../syntax/spans.js';
import type { Assignment } from './assignments.js';
import { findCopyable, isUndefined, isVisibleIn } from './default-values.js';
import { findPropsType } from './props-type.js';
import { addDefaults } from './parameters.js';

/** A line such as `// Default props` or `// @ts-ignore` would be left applying to whatever comes next. */
function removeWithComment(editor: Editor, statement: NodePath): void {
  const { text } = scriptOf(statement);
  const span = spanOf(statement.node);
  const comments = statement.node.leadingComments ?? [];
  const [above, comment] = [-2, -1].map((index) => comments.at(index));
  const line = statement.node.loc?.start.line ?? 0;
  const isCaption = comment?.loc?.start.line === line - 1 && above?.loc?.end.line !== line - 2;
  const isDirective = /^\s*(eslint-disable-next-line|@ts-(ignore|expect-error))/.test(
    comment?.value ?? '',
  );
  if (
    comment &&
    (isDirective || (isCaption && /default/i.test(comment.value))) &&
    startsLine(text, spanOf(comment).start)
  ) {
    span.start = spanOf(comment).start;
  }
  editor.replace(statement, '', findRemovalSpan(text, span));
}

function hasComments(object: NodePath): boolean {
  const { start, end } = spanOf(object.node);
  const comments = (scriptOf(object).file.comments ?? []).map(spanOf);
  return comments.some((comment) => comment.start > start && comment.end < end);
}

function mayHaveEffects(property: NodePath): boolean {
  const value = childOf(property, 'value') ?? property;
  return !value.isFunction() && !isPlainRead(value) && /[(`]/.test(sourceOf(value));
}

/**
 * Moves defaults into a function's parameters. Literals and constants are copied. Other values stay
 * where they are, in a constant, so that they are made once and keep their identity.
 */
export function moveDefaults(
  editor: Editor,
  { member, value, statement }: Assignment,
  fn: NodePath,
  defaults: Map<string, NodePath>,
): void {
  const object = unwrap(value);
  const properties = childrenOf(object, 'properties');
  // Comments explain the values beside them, so an object that has any stays whole.
  const isLiteral =
    object.isObjectExpression() &&
    !hasComments(object) &&
    !properties.some((it) => it.isSpreadElement());
  const isNamed = isVisibleIn(object, fn);
  const component = /[\w$]+(?=\W*$)/.exec(sourceOf(unwrap(member.get('object'))))?.[0] ?? '';
  const wanted = `${component.replace(/^[A-Z]+?(?=[A-Z][a-z])|^[A-Z]+/, (it) => it.toLowerCase())}Defaults`;
  const holder = isNamed ? sourceOf(object) : claimName(editor, member, wanted);

  const kept = new Set<string>();
  const keys = [...defaults].filter(([, property]) => !isUndefined(property)).map(([key]) => key);
  addDefaults(editor, fn, keys, (key) => {
    const copy = isLiteral && findCopyable(defaults.get(key) as NodePath, fn);
    if (copy) return sourceOf(copy);
    kept.add(key);
    return holder + formatAccess(fn, key);
  });

  const removed = properties.filter((it) => !kept.has(keyOf(it) ?? '') && !mayHaveEffects(it));
  if (isNamed || (isLiteral && removed.length === properties.length)) {
    return removeWithComment(editor, statement);
  }
  editor.replace(member, `const ${holder}`);
  if (isLiteral) removeItems(editor, properties, removed);
  // The component's type used to give these values theirs.
  const type = object === value && findPropsType(fn);
  if (type) editor.wrap(value, '', ` satisfies Partial<${sourceOf(type)}>`);
}
