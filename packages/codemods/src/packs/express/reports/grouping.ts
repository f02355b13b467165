import type { NodePath } from '@babel/traverse';
import type { Editor } from '../../../syntax/editing/editor.js';
import { scriptOf } from '../../../syntax/project/scripts.js';

/** With more handlers than this to report, a report stands for a whole file. */
const MOST_REPORTS = 12;

function groupBy(places: NodePath[], getKey: (place: NodePath) => unknown): NodePath[][] {
  const groups = new Map<unknown, NodePath[]>();
  for (const place of places) {
    const key = getKey(place);
    groups.set(key, [...(groups.get(key) ?? []), place]);
  }
  return [...groups.values()];
}

/** Reports the first place in each handler, and lists the lines of the others in its message. */
export function warnInGroups(
  editor: Editor,
  places: NodePath[],
  getHandler: (place: NodePath) => unknown,
  message: string,
  hint: string,
): void {
  const sorted = places.toSorted((one, other) => (one.node.start ?? 0) - (other.node.start ?? 0));
  const byHandler = groupBy(sorted, getHandler);
  for (const group of byHandler.length > MOST_REPORTS ? groupBy(sorted, scriptOf) : byHandler) {
    const lines = [...new Set(group.map(({ node }) => node.loc?.start.line))].slice(1);
    const others = `Also on line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}.`;
    editor.warn(group[0] as NodePath, lines.length > 0 ? `${message} ${others}` : message, hint);
  }
}

/** The function that the request, or other object, at the start of an expression belongs to. */
export function findOwner(place: NodePath): unknown {
  let { node } = place;
  while ('object' in node || 'expression' in node) {
    node = Reflect.get(node, 'object') ?? Reflect.get(node, 'expression');
  }
  const binding = node.type === 'Identifier' ? place.scope.getBinding(node.name) : undefined;
  return (binding?.scope ?? place.scope).getFunctionParent() ?? scriptOf(place);
}
