import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Cell } from '../../../syntax/flow/cell.js';
import { ANY, type Flow } from '../../../syntax/flow/flow.js';
import {
  argumentsOf,
  bindingOf,
  childOf,
  childrenOf,
  followConstant,
  unwrap,
} from '../../../syntax/nodes.js';
import { type ExpressProject } from '../express-project.js';
import { hasRole } from '../tracing/roles.js';
import type { Route } from '../tracing/tracer.js';
import { findOption } from '../values/options.js';
import { findSetting } from '../values/settings.js';
import type { Matching } from './format-regexp.js';
import { isText } from './path-text.js';

/** The text of a path where it is written, with the routes that use it. */
export interface RoutePath {
  path: NodePath;
  routes: Route[];
  /** False when other code may read the text too, so that it cannot be changed where it stands. */
  isPrivate: boolean;
}

type Found = Omit<RoutePath, 'routes'>;

function isOnlyForRoutes({ routes }: ExpressProject, name: NodePath): boolean {
  const isPathArgument = (use: NodePath): boolean =>
    use.parentPath?.isArrayExpression()
      ? isPathArgument(use.parentPath)
      : use.key === 0 && routes.has(use.parent);
  return bindingOf(name)?.referencePaths.every(isPathArgument) ?? false;
}

/** One function may add hundreds of routes, and none of their paths may be missed. */
function collectOrigins(flow: Flow, cell: Cell): NodePath[] {
  flow.read(cell);
  return cell.collect().flatMap((value) => (value.type === 'node' ? [value.path] : []));
}

function findTexts(express: ExpressProject, expression: NodePath, isPrivate: boolean): Found[] {
  const { flow } = express;
  const path = unwrap(childOf(expression, 'argument') ?? expression);
  const within = (parts: NodePath[], owns = isPrivate): Found[] =>
    parts.flatMap((part) => findTexts(express, part, owns));
  if (isText(path)) return [{ path, isPrivate }];
  if (path.isArrayExpression()) return within(childrenOf(path, 'elements'));
  if (path.isConditionalExpression())
    return within([path.get('consequent'), path.get('alternate')]);

  const constant = followConstant(path, 1);
  if (isText(constant) || constant.isArrayExpression()) {
    return within([constant], isPrivate && isOnlyForRoutes(express, path));
  }
  const origins = collectOrigins(flow, flow.expression(path));
  const elements = origins
    .filter((it) => it.isArrayExpression())
    .flatMap((list) => collectOrigins(flow, flow.property(flow.nodeValue(list), ANY)));
  return [...origins, ...elements].filter(isText).map((text) => ({ path: text, isPrivate: false }));
}

export function findRoutePaths(express: ExpressProject): RoutePath[] {
  const paths = new Map<Node, RoutePath>();
  for (const route of express.routes.values()) {
    const [first] = argumentsOf(route.call);
    const isSure = route.routers.some((router) => !express.roles.isGuess(router));
    for (const { path, isPrivate } of first ? findTexts(express, first, isSure) : []) {
      const known = paths.get(path.node) ?? { path, routes: [], isPrivate };
      known.routes.push(route);
      known.isPrivate &&= isPrivate;
      paths.set(path.node, known);
    }
  }
  return [...paths.values()];
}

function isSwitchedOn(
  express: ExpressProject,
  { routers }: Route,
  setting: string,
  option: string,
): boolean {
  const call = findSetting(express, routers, setting);
  const options = routers.flatMap((it) =>
    hasRole(it, 'router') && it.origin ? argumentsOf(it.origin) : [],
  );
  const property = findOption(express.flow, options[0], option);
  const value = property ? childOf(property, 'value') : call?.args[1];
  return value ? followConstant(value).isBooleanLiteral({ value: true }) : call?.name === 'enable';
}

/** How the router of a route matches its path. */
export function findMatching(express: ExpressProject, route: Route): Matching {
  const end = route.method !== 'use';
  return {
    end,
    strict: end && isSwitchedOn(express, route, 'strict routing', 'strict'),
    sensitive: isSwitchedOn(express, route, 'case sensitive routing', 'caseSensitive'),
  };
}
