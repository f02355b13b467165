import type { NodePath } from '@babel/traverse';
import { findMembers, findNodes } from '../../../syntax/find-nodes.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import {
  childOf,
  followConstant,
  isMember,
  keyOf,
  type Member,
  objectOf,
  unwrap,
} from '../../../syntax/nodes.js';
import { type ReactProject, usesReact } from '../react-project.js';

/** `Component.defaultProps = value`. */
export interface Assignment {
  member: Member;
  value: NodePath;
  statement: NodePath;
  /** The function, class or call that makes the component, or else the expression as written. */
  component: NodePath;
}

/** Where a component is made, in any file, as far as that is clear. */
export function findComponent(flow: Flow, expression: NodePath): NodePath {
  const local = followConstant(expression);
  if (!local.isIdentifier() && !isMember(local) && !local.isThisExpression()) return local;
  const [origin, ...others] = findOrigins(flow, expression);
  return origin && others.length === 0 ? origin : local;
}

/** Every `x.defaultProps`, and the `x` of every `const { defaultProps } = x`. */
export function findMentions({ scripts }: ReactProject): { path: NodePath; owner: NodePath }[] {
  return scripts
    .flatMap((script): NodePath[] => [
      ...findMembers(script),
      ...findNodes(script, 'ObjectProperty'),
    ])
    .filter((path) => keyOf(path) === 'defaultProps')
    .flatMap((path) => {
      const holder = path.parentPath?.isObjectPattern() ? path.parentPath.parentPath : undefined;
      const owner = isMember(path) ? objectOf(path) : holder && childOf(holder, 'init');
      return owner ? [{ path, owner }] : [];
    });
}

export function findAssignments({ flow, scripts }: ReactProject): Assignment[] {
  return scripts
    .filter(usesReact)
    .flatMap((script) => findNodes(script, 'AssignmentExpression'))
    .flatMap((assignment) => {
      const member = unwrap(assignment.get('left'));
      if (!isMember(member) || keyOf(member) !== 'defaultProps') return [];
      const component = findComponent(flow, objectOf(member));
      return [
        { member, component, value: assignment.get('right'), statement: assignment.parentPath },
      ];
    });
}
