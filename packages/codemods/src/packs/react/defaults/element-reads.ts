import type { NodePath } from '@babel/traverse';
import { findMembers } from '../../../syntax/find-nodes.js';
import {
  childOf,
  childrenOf,
  findMemberOn,
  keyOf,
  objectOf,
  unwrap,
} from '../../../syntax/nodes.js';
import type { ReactProject } from '../react-project.js';

/** `this.props` and `wrapper.instance().props` are a component's own. */
function mayBeElement(object: NodePath): boolean {
  const path = unwrap(object);
  return !path.isThisExpression() && !(path.isCallExpression() && path.node.arguments.length === 0);
}

function listReads(props: NodePath): NodePath[] {
  const member = findMemberOn(props);
  const pattern = props.key === 'init' ? childOf(props.parentPath as NodePath, 'id') : undefined;
  if (member) return [member];
  return (pattern ? childrenOf(pattern, 'properties') : []).filter(
    (property) => !childOf(property, 'value')?.isAssignmentPattern(),
  );
}

/** A parent that looks at `child.props` saw the defaults there. Parameters do not reach that far. */
export function reportElementReads(
  { flow, editor }: ReactProject,
  owners: Map<string, string>,
): void {
  if (owners.size === 0) return;
  const reads = flow.scripts
    .find(/(?<!\bthis)\.props\b/)
    .filter(({ text }) => /\bchildren\b/i.test(text))
    .flatMap(findMembers)
    .filter((it) => keyOf(it) === 'props' && mayBeElement(objectOf(it)))
    .flatMap(listReads);
  for (const read of reads) {
    const key = keyOf(read) ?? '';
    if (key === 'children' || !owners.has(key)) continue;
    editor.warn(
      read,
      `An element's \`props\` no longer hold defaults, such as the \`${key}\` of \`${owners.get(key)}\`.`,
      'If this reads such an element, give the value a fallback here.',
    );
  }
}
