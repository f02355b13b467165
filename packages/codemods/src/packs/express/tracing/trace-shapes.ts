import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findFunctions } from '../../../syntax/find-nodes.js';
import type { Value } from '../../../syntax/flow/cell.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import {
  argumentsOf,
  bindingOf,
  findCallOf,
  findMemberOn,
  keyOf,
  type Member,
  parametersOf,
  stringOf,
} from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { callHandler, passRequest } from './handlers.js';
import type { Role } from './roles.js';
import { VERBS } from './trace-calls.js';
import type { Tracer } from './tracer.js';

const READS_REQUEST = /^(params?|query|body|headers|originalUrl|accepts\w*)$/;
const ANSWERS = /^(send|status|sendStatus|jsonp?|render|redirect|location|send[fF]ile|download)$/;

/** Whether nothing in the project says what a parameter is. */
function isUnknown({ flow }: Tracer, param: NodePath | undefined): param is NodePath {
  if (!param?.isIdentifier()) return false;
  const type = param.node.typeAnnotation;
  const isTyped = type?.type === 'TSTypeAnnotation' && type.typeAnnotation.type !== 'TSAnyKeyword';
  // Tests call handlers with object literals, which says nothing about their real callers.
  const isMock = (path: NodePath): boolean =>
    /\b(tests?|spec|__tests__)\b/.test(scriptOf(path).path);
  return !isTyped && flow.valuesOf(param).every((it) => it.type === 'node' && isMock(it.path));
}

function findUses(param: NodePath): Member[] {
  return (bindingOf(param)?.referencePaths ?? []).flatMap((path) => findMemberOn(path) ?? []);
}

function addsRoute({ flow }: Tracer, use: Member): boolean {
  const call = findCallOf(use);
  const [path, ...rest] = call ? argumentsOf(call) : [];
  if (!call || !/^[/*]/.test(stringOf(path?.node) ?? '')) return false;
  if (keyOf(use) === 'route') return VERBS.has(keyOf(findMemberOn(call) ?? use) ?? '');
  const takesRequest = (handler: NodePath): boolean =>
    findOrigins(flow, handler).some((fn) => parametersOf(fn).length >= 2 && rateHandler(fn) > 0);
  return VERBS.has(keyOf(use) ?? '') && rest.some(takesRequest);
}

/** How many signs there are that a function takes a request and a response: from 0 to 3. */
function rateHandler(fn: NodePath): number {
  const params = parametersOf(fn);
  const [request, response, next] = params.length === 4 ? params.slice(1) : params;
  if (!request || !response || params.length > 4) return 0;
  const answers = findUses(response).filter((use) => {
    const call = findCallOf(use);
    return call && argumentsOf(call).length > 0 && ANSWERS.test(keyOf(use) ?? '');
  });
  const reads = findUses(request).some((use) => READS_REQUEST.test(keyOf(use) ?? ''));
  const goesOn = next && bindingOf(next)?.referencePaths.some((path) => findCallOf(path));
  // Sockets, queues and mailers have a `send` too, so that alone is a weak sign.
  const signs = [
    answers.length > 0,
    answers.some((use) => keyOf(use) !== 'send'),
    reads && (answers.length > 0 || goesOn),
  ];
  return signs.filter(Boolean).length;
}

function isExported(fn: NodePath): boolean {
  const statement = fn.findParent((path) => path.parent.type === 'Program') ?? fn;
  const names = Object.keys(statement.getOuterBindingIdentifiers());
  const uses = names.flatMap((name) => statement.scope.getBinding(name)?.referencePaths ?? []);
  const exports = (path: NodePath): boolean =>
    /^(export\b|exports\.|module\.exports)/.test(sourceOf(path.getStatementParent() ?? path));
  return [statement, ...uses].some(exports);
}

/**
 * Finds the routers and handlers that are loaded in ways that cannot be followed, by what is done
 * with them. `isOnlyServer` says that the project has no other library whose objects look alike.
 */
export function traceShapes(tracer: Tracer, scripts: Script[], isOnlyServer: boolean): void {
  const { flow, roles } = tracer;
  const functions = scripts.flatMap(findFunctions);
  const assume = (role: Role): Value => (isOnlyServer ? roles.get(role) : roles.guess(role));

  for (const param of functions.filter(isExported).flatMap(parametersOf)) {
    const isRouter = findUses(param).some((use) => addsRoute(tracer, use));
    if (isRouter && isUnknown(tracer, param)) flow.target(param).add(assume('app'));
  }
  for (const fn of functions) {
    const signs = rateHandler(fn);
    const params = parametersOf(fn);
    const pair = params.length === 4 ? params.slice(1, 3) : params.slice(0, 2);
    if (signs === 0 || !pair.every((param) => isUnknown(tracer, param))) continue;
    if (signs > 1 && isOnlyServer && isExported(fn)) callHandler(tracer, fn);
    else if (signs > 1 || (isOnlyServer && isExported(fn))) {
      passRequest(tracer, fn, [roles.guess('request'), roles.guess('response')]);
    }
  }
}
