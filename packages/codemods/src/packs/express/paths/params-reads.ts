import type { NodePath } from '@babel/traverse';
import { findMembers, findNodes } from '../../../syntax/find-nodes.js';
import type { Value } from '../../../syntax/flow/cell.js';
import {
  bindingOf,
  childOf,
  childrenOf,
  findMemberOn,
  followConstant,
  isMember,
  isWritten,
  keyOf,
  objectOf,
  rewrap,
} from '../../../syntax/nodes.js';
import { type ExpressProject, findOwnRoutes } from '../express-project.js';
import { hasRole } from '../tracing/roles.js';
import type { Route } from '../tracing/tracer.js';

/** A place that takes something from `req.params`. */
export interface ParamsRead {
  path: NodePath;
  /** Missing when it may take any key. */
  key: string | undefined;
  /** Whether it is an expression like `req.params.key`, which another can replace. */
  isPlain: boolean;
  /** The routes whose requests reach it. `undefined` stands for those that capture nothing. */
  routes: Set<Route | undefined>;
}

type Read = Omit<ParamsRead, 'routes'>;

/** The reads behind a name or pattern that is given `req.params`. */
function followTarget(target: NodePath): Read[] {
  if (target.isIdentifier()) return (bindingOf(target)?.referencePaths ?? []).flatMap(followUse);
  if (target.isAssignmentPattern()) return followTarget(target.get('left'));
  return childrenOf(target, 'properties').map((it) => ({
    path: it,
    key: keyOf(it),
    isPlain: false,
  }));
}

function followUse(params: NodePath): Read[] {
  const member = findMemberOn(params);
  if (member) return [{ path: member, key: keyOf(member), isPlain: !isWritten(member) }];
  const { parentPath } = rewrap(params);
  if (parentPath?.isVariableDeclarator()) return followTarget(parentPath.get('id'));
  return [{ path: params, key: undefined, isPlain: false }];
}

function findRoutes(
  express: ExpressProject,
  values: Value[],
  request?: NodePath,
): ParamsRead['routes'] {
  const own = request && findOwnRoutes(express, followConstant(request));
  const reaching = values
    .filter((value) => hasRole(value, 'request'))
    .map(({ origin }) => origin && express.routes.get(origin.node));
  return own?.size ? own : new Set(reaching);
}

function findDestructured(express: ExpressProject, property: NodePath): ParamsRead[] {
  const pattern = property.parentPath as NodePath;
  const values = express.flow.read(express.flow.target(pattern));
  const own = pattern.listKey === 'params' ? express.handlers.get(pattern.parent) : undefined;
  const source = childOf(pattern.parentPath as NodePath, 'init');
  const routes = own?.size ? own : findRoutes(express, values, source);
  return followTarget(childOf(property, 'value') as NodePath).map((it) => ({ ...it, routes }));
}

export function findParamsReads(express: ExpressProject): ParamsRead[] {
  const uses = express.scripts
    .flatMap((script): NodePath[] => [
      ...findMembers(script),
      ...findNodes(script, 'ObjectProperty'),
    ])
    .filter((path) => keyOf(path) === 'params');
  return uses
    .flatMap((path) => {
      if (path.parentPath?.isObjectPattern()) return findDestructured(express, path);
      if (!isMember(path)) return [];
      const routes = findRoutes(express, express.flow.valuesOf(objectOf(path)), objectOf(path));
      return followUse(path).map((read) => ({ ...read, routes }));
    })
    .filter(({ routes, key }) => routes.size > 0 || key === '0');
}
