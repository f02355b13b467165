import type { NodePath } from '@babel/traverse';
import type { Editor } from '../../../syntax/editing/editor.js';
import { addProperties, insertItemsBefore } from '../../../syntax/editing/lists.js';
import { outerSpanOf } from '../../../syntax/editing/outer-span.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import { argumentsOf, childrenOf, findProperty, unwrap } from '../../../syntax/nodes.js';
import { spanOf } from '../../../syntax/spans.js';

/** The object literals that an options argument is made from, with those spread into it. */
export function findOptionObjects(
  flow: Flow,
  options: NodePath | undefined,
  depth = 3,
): NodePath[] {
  if (!options || depth === 0) return [];
  return findOrigins(flow, options)
    .filter((path) => path.isObjectExpression())
    .flatMap((object) => [
      object,
      ...childrenOf(object, 'properties').flatMap((it) =>
        it.isSpreadElement() ? findOptionObjects(flow, it.get('argument'), depth - 1) : [],
      ),
    ]);
}

/** The property that sets an option, wherever the options are written. */
export function findOption(
  flow: Flow,
  options: NodePath | undefined,
  name: string,
): NodePath | undefined {
  return findOptionObjects(flow, options)
    .map((object) => findProperty(object, name))
    .find(Boolean);
}

/** Writes out options at one argument of a call, so that those given at run time still win. */
export function addOptions(editor: Editor, call: NodePath, index: number, items: string[]): void {
  const args = argumentsOf(call);
  const [given, previous] = [args[index], args[index - 1]];
  const text = items.join(', ');
  if (given && unwrap(given).isObjectExpression()) addProperties(editor, unwrap(given), items);
  else if (given) editor.wrap(given, `{ ${text}, ...`, ' }');
  else if (previous) editor.draft(call).appendLeft(outerSpanOf(previous).end, `, { ${text} }`);
  else editor.draft(call).appendLeft(spanOf(call.node).end - 1, `{ ${text} }`);
}

/** Gives a call an options argument before its callback. */
export function addOptionsBefore(editor: Editor, callback: NodePath, items: string[]): void {
  insertItemsBefore(editor, callback, [`{ ${items.join(', ')} }`]);
}
