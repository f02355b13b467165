import type { StagedProject } from '@modlift/engine';
import { createFlow } from '../../../syntax/flow/create-flow.js';
import { linkCalls } from '../../../syntax/flow/links.js';
import { parametersOf } from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import { readDependencies } from '../../../syntax/project/dependencies.js';
import { openScripts } from '../../../syntax/project/scripts.js';
import { callHandler } from './handlers.js';
import { createRoles } from './roles.js';
import { traceCalls } from './trace-calls.js';
import { traceShapes } from './trace-shapes.js';
import { traceTypes } from './trace-types.js';
import type { Tracer } from './tracer.js';

/** A file with none of these words is read only if imports tie it to one that has them. */
const MAY_USE_EXPRESS =
  /express|\.\s*(use|del|route|listen|send\w*|jsonp?|status|redirect|location|params?|query|body|host|accepts\w+|download|clearCookie|vary)\b|\.(get|post|put|patch|delete|all|options)\(\s*['"`][/*]/;

const OTHER_SERVERS =
  /^(restify|fastify|koa|hono|polka|sails|next|@(hapi|tinyhttp|vercel|adonisjs)\/.*)$/;

function callWrappedHandlers(tracer: Tracer): void {
  const { flow, wrapped } = tracer;
  // Where the wrapper is the project's own, its arguments have arrived already, in its own order.
  const unreached = wrapped.splice(0).filter(({ fn }) => {
    const params = parametersOf(fn);
    return params.length >= 2 && params.every((param) => flow.target(param).values.size === 0);
  });
  for (const { fn, route } of unreached) callHandler(tracer, fn, route);
  flow.settle();
}

/** Follows Express's apps, routers, requests and responses through a project. */
export function traceExpress(project: StagedProject): Tracer & { scripts: Script[] } {
  const scripts: Script[] = [];
  const flow = createFlow(openScripts(project), (script) => {
    scripts.push(script);
    linkCalls(flow, script);
    traceCalls(tracer, script);
    traceTypes(tracer, script);
  });
  const roles = createRoles(flow);
  const tracer: Tracer = { flow, roles, routes: new Map(), handlers: new Map(), wrapped: [] };

  for (const script of flow.scripts.findWithImporters(/['"]express['"]/)) flow.exports(script);
  for (const script of flow.scripts.find(MAY_USE_EXPRESS)) flow.exports(script);
  flow.settle();
  callWrappedHandlers(tracer);
  scripts.sort((one, other) => (one.path < other.path ? -1 : 1));

  const isOnlyServer = ![...readDependencies(project).keys()].some((it) => OTHER_SERVERS.test(it));
  traceShapes(tracer, scripts, isOnlyServer);
  flow.settle();
  callWrappedHandlers(tracer);
  return { ...tracer, scripts };
}
