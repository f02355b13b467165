import type { NodePath } from '@babel/traverse';
import { type Editor, quoteFor } from '../../../syntax/editing/editor.js';
import { removeItems } from '../../../syntax/editing/lists.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import { childOf, childrenOf, findProperty, isPlainRead } from '../../../syntax/nodes.js';
import { findOption, findOptionObjects } from '../values/options.js';

const updated = new WeakMap<Editor, Set<NodePath>>();

function formatDotfiles(hidden: NodePath): string {
  const value = childOf(hidden, 'value') as NodePath;
  const [allow, ignore] = [quoteFor(hidden, 'allow'), quoteFor(hidden, 'ignore')];
  if (value.isBooleanLiteral()) return `dotfiles: ${value.node.value ? allow : ignore}`;
  const test = isPlainRead(value) ? sourceOf(value) : `(${sourceOf(value)})`;
  return `dotfiles: ${test} ? ${allow} : ${ignore}`;
}

/** `hidden: false` said what was the default: dot folders are served, and dot files are not. */
function isDefaultHidden(hidden: NodePath): boolean {
  return childOf(hidden, 'value')?.isBooleanLiteral({ value: false }) ?? false;
}

/** Whether options say for themselves what to do with dot files. */
export function decidesDotFiles(flow: Flow, options: NodePath | undefined): boolean {
  const hidden = findOption(flow, options, 'hidden');
  return Boolean(findOption(flow, options, 'dotfiles') ?? (hidden && !isDefaultHidden(hidden)));
}

/** Turns `hidden` into `dotfiles` and `from` into `root`. `kept` is a `hidden` that the caller replaces. */
export function renameOldOptions(
  flow: Flow,
  editor: Editor,
  options: NodePath | undefined,
  kept?: NodePath,
): void {
  const done = updated.get(editor) ?? new Set();
  updated.set(editor, done);
  for (const object of findOptionObjects(flow, options).filter((it) => !done.has(it))) {
    done.add(object);
    const removed: NodePath[] = [];
    const [hidden, from] = [findProperty(object, 'hidden'), findProperty(object, 'from')];
    if (hidden && hidden !== kept) {
      if (findProperty(object, 'dotfiles') || isDefaultHidden(hidden)) removed.push(hidden);
      else editor.replace(hidden, formatDotfiles(hidden));
    }
    if (from && findProperty(object, 'root')) removed.push(from);
    else if (from) editor.renameKey(from, 'root');
    removeItems(editor, childrenOf(object, 'properties'), removed);
  }
}

/** Updates the old options of a call, and has it allow dot files. `add` writes a new option. */
export function allowDotFiles(
  flow: Flow,
  editor: Editor,
  options: NodePath | undefined,
  add: (item: string) => void,
  at: NodePath,
): void {
  const item = `dotfiles: ${quoteFor(at, 'allow')}`;
  const hidden = options?.isObjectExpression() ? findProperty(options, 'hidden') : undefined;
  renameOldOptions(flow, editor, options, hidden);
  if (hidden) editor.replace(hidden, item);
  else add(item);
}
