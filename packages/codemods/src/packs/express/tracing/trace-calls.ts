import { METHODS } from 'node:http';
import type { NodePath } from '@babel/traverse';
import { findCalls } from '../../../syntax/find-nodes.js';
import type { Value } from '../../../syntax/flow/cell.js';
import { argumentsOf, type Call, calleeOf, childOf, readMethod } from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import { addHandlers, callHandler } from './handlers.js';
import { hasRole, type Role } from './roles.js';
import type { Route, Tracer } from './tracer.js';

const FACTORIES = new Map<string, Role>([
  ['express ', 'app'],
  ['express Router', 'router'],
  ['express-promise-router ', 'router'],
]);

/** The methods that take handlers. */
export const VERBS = new Set([...METHODS.map((name) => name.toLowerCase()), 'all', 'del', 'use']);

const CHAINS_ROUTER = /^(set|enable|disable|engine|param|on)$/;
const CHAINS_RESPONSE =
  /^(status|set|header|append|type|contentType|cookie|clearCookie|location|links|vary|attachment)$/;

function noteRoute({ routes }: Tracer, call: Call, method: string, router: Value): Route {
  const route = routes.get(call.node) ?? { call, method, routers: [] };
  routes.set(call.node, route);
  route.routers.push(router);
  return route;
}

function traceRouterCall(tracer: Tracer, call: Call, method: string, router: Value): void {
  const { flow, roles, routes } = tracer;
  const args = argumentsOf(call);
  const isRoute = hasRole(router, 'route');
  if (method === 'route') {
    noteRoute(tracer, call, method, router);
    return flow.expression(call).add(roles.get('route', call));
  }
  // With one argument, `app.get` reads a setting.
  if (method === 'get' && args.length === 1 && !isRoute) return;
  if (VERBS.has(method) || CHAINS_ROUTER.test(method)) flow.expression(call).add(router);

  if (method === 'param' && args[1]) {
    flow.expression(args[1]).each((value) => {
      if (value.type === 'node' && value.path.isFunction()) {
        callHandler(tracer, value.path, undefined, 0);
      }
    });
  }
  if (!VERBS.has(method)) return;
  const route = isRoute
    ? routes.get((router.origin as NodePath).node)
    : noteRoute(tracer, call, method, router);
  for (const arg of args) {
    addHandlers(tracer, flow.expression(childOf(arg, 'argument') ?? arg), route);
  }
}

function traceFactory({ flow, roles }: Tracer, call: Call): void {
  flow.expression(calleeOf(call)).each((value) => {
    const role = value.type === 'package' && FACTORIES.get(`${value.name} ${value.member}`);
    if (role) flow.expression(call).add(roles.get(role, call));
  });
}

/** Follows the calls that make apps and routers, add handlers to them, or chain on a response. */
export function traceCalls(tracer: Tracer, script: Script): void {
  const { flow } = tracer;
  for (const call of findCalls(script)) {
    // In `app[method](...)`, the method is some verb.
    const { object, name = 'all' } = readMethod(call) ?? {};
    if (!object || name === 'Router' || name === 'default') traceFactory(tracer, call);
    const isForRouter = VERBS.has(name) || CHAINS_ROUTER.test(name) || name === 'route';
    if (!object || !(isForRouter || CHAINS_RESPONSE.test(name))) continue;

    flow.expression(object).each((value) => {
      if (hasRole(value, 'app', 'router', 'route')) traceRouterCall(tracer, call, name, value);
      if (hasRole(value, 'response') && CHAINS_RESPONSE.test(name))
        flow.expression(call).add(value);
    });
  }
}
