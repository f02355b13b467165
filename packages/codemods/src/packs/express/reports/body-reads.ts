import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { bindingOf, calleeOf, isCall, isWritten, keyOf, rewrap } from '../../../syntax/nodes.js';
import { type ExpressProject, findOwnRoutes, findUses, type Use } from '../express-project.js';
import { hasRole } from '../tracing/roles.js';
import { findBodyParsers } from '../values/body-parsers.js';
import { findOwner, warnInGroups } from './grouping.js';
import { isGuarded } from './guards.js';

const MESSAGE = '`req.body` is `undefined` in Express 5 when no body was parsed; it was `{}`.';
const HINT =
  'Guard the read, or keep the old default everywhere: `app.use((req, res, next) => { req.body ??= {}; next(); })`.';

/** Whether a name or pattern that is given the body is used without a guard. */
function isUsedUnguarded(target: NodePath): boolean {
  if (target.isAssignmentPattern()) return false;
  const uses = target.isIdentifier() ? bindingOf(target)?.referencePaths : undefined;
  return !uses?.every(isGuarded);
}

function isUnguarded(body: NodePath): boolean {
  const { parentPath: parent } = rewrap(body);
  if (isWritten(body) || isGuarded(body)) return false;
  if (isCall(parent) && /^(console\.\w+|Object\.assign)$/.test(sourceOf(calleeOf(parent)))) {
    return false;
  }
  return !parent?.isVariableDeclarator() || isUsedUnguarded(parent.get('id'));
}

/** Whether a write is `req.body ??= {}`, or the like, in middleware for every path. */
function restoresDefault(express: ExpressProject, { member, object }: Use): boolean {
  const routes = [...(findOwnRoutes(express, object) ?? [])];
  const isGlobal = routes.some((it) => it.method === 'use' && it.call.node.arguments.length === 1);
  return isGlobal && sourceOf(member.parentPath).endsWith('{}');
}

function findDestructured({ flow, scripts }: ExpressProject): NodePath[] {
  return scripts
    .flatMap((script) => findNodes(script, 'ObjectProperty'))
    .filter((property) => property.parent.type === 'ObjectPattern' && keyOf(property) === 'body')
    .filter((property) => {
      const values = flow.read(flow.target(property.parentPath));
      const isRequest = values.some((value) => hasRole(value, 'request'));
      return isRequest && isUsedUnguarded(property.get('value'));
    });
}

/** Only the parsers gave `req.body` its default, so a project without them loses nothing. */
export function reportBodyReads(express: ExpressProject): void {
  if (findBodyParsers(express, ['json', 'urlencoded', 'text', 'raw']).length === 0) return;
  const uses = findUses(express, ['request'], ['body']);
  const writes = uses.filter(({ member }) => isWritten(member));
  if (writes.some((write) => restoresDefault(express, write))) return;

  const followsWrite = (read: NodePath): boolean =>
    writes.some(
      ({ member }) =>
        findOwner(member) === findOwner(read) && (member.parent.end ?? 0) < (read.node.start ?? 0),
    );
  const reads = uses
    .map(({ member }) => member)
    .filter((it) => isUnguarded(it) && !followsWrite(it));
  warnInGroups(express.editor, [...reads, ...findDestructured(express)], findOwner, MESSAGE, HINT);
}
