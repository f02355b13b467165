import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { argumentsOf, calleeOf, isCall, keyOf, objectOf } from '../../../syntax/nodes.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import {
  type Assignment,
  findAssignments,
  findComponent,
  findMentions,
} from '../defaults/assignments.js';
import {
  findRenderFunction,
  isClassComponent,
  isOnlyForwarded,
  readStyled,
} from '../defaults/components.js';
import { listDefaults } from '../defaults/default-values.js';
import { reportElementReads } from '../defaults/element-reads.js';
import { moveDefaults } from '../defaults/move-defaults.js';
import { makePropsOptional } from '../defaults/props-type.js';
import { findObstacle } from '../defaults/parameters.js';
import { applyInheritedDefaults, applyOwnDefaults } from '../defaults/styled.js';
import { defineReactCodemod, type ReactProject } from '../react-project.js';

interface Move {
  fn: NodePath;
  defaults: Map<string, NodePath>;
}

const HINT = 'Give the props their defaults as parameters. A class may keep `defaultProps`.';

/** All of a component's defaults move, or none: this gives the move, or what stands in its way. */
function planMove(
  { flow }: ReactProject,
  assignment: Assignment,
  others: NodePath[],
): Move | string {
  const { component, value, statement } = assignment;
  const fn = findRenderFunction(flow, component);
  if (typeof fn === 'string') return fn;
  const block = statement.isExpressionStatement() && statement.inList && statement.parentPath;
  const home = fn.find((path) => path.isStatement() && path.inList)?.parentPath;
  if (block !== home) return 'they are not set beside the function, once and for all';
  if (others[0]) {
    return `they are also used at ${scriptOf(others[0]).path}:${others[0].node.loc?.start.line}`;
  }
  if (isOnlyForwarded(flow, objectOf(assignment.member)))
    return 'React 18 ignored them too, inside `forwardRef`';
  const defaults = listDefaults(flow, value);
  if (!defaults) return 'their names are known only at run time';
  if (defaults.has('ref') || defaults.has('key')) return '`ref` and `key` cannot be parameters';
  return findObstacle(fn) ?? { fn, defaults };
}

function reportMerged({ flow, editor, scripts }: ReactProject): void {
  for (const property of scripts.flatMap((script) => findNodes(script, 'ObjectProperty'))) {
    const call = property.parentPath.parentPath;
    if (keyOf(property) !== 'defaultProps' || !isCall(call)) continue;
    const [target] = argumentsOf(call);
    if (!target || sourceOf(calleeOf(call)) !== 'Object.assign') continue;
    const component = findComponent(flow, target);
    if (!component.isFunction() && !isCall(component)) continue;
    editor.warn(property, 'React 19 ignores `defaultProps` on function components.', HINT);
  }
}

export default defineReactCodemod(/\bdefaultProps\b/, (react) => {
  const { flow, editor } = react;
  const assignments = findAssignments(react);
  const mentions = findMentions(react).map((it) => ({ ...it, of: findComponent(flow, it.owner) }));
  const moved = new Map<NodePath, Move['defaults']>();
  const owners = new Map<string, string>();

  for (const assignment of assignments) {
    const { member, component } = assignment;
    const name = sourceOf(objectOf(member));
    if (isClassComponent(flow, component) || objectOf(member).isThisExpression()) continue;
    if (readStyled(flow, component)) {
      applyOwnDefaults(react, assignment);
      continue;
    }
    const others = mentions.filter(({ path, of }) => of === component && path !== member);
    const move = planMove(
      react,
      assignment,
      others.map(({ path }) => path),
    );
    if (typeof move === 'string') {
      const message = `React 19 ignores the \`defaultProps\` of \`${name}\`. They were not moved, as ${move}.`;
      editor.warn(member, message, HINT);
      continue;
    }
    moveDefaults(editor, assignment, move.fn, move.defaults);
    makePropsOptional(react, move.fn, [...move.defaults.keys()]);
    moved.set(component, move.defaults);
    for (const key of move.defaults.keys()) owners.set(key, name);
  }

  if (react.scripts.length > 0) applyInheritedDefaults(react, assignments, moved);
  reportElementReads(react, owners);
  reportMerged(react);
});
