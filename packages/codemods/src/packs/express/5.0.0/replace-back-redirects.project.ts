import type { NodePath } from '@babel/traverse';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import {
  bindingOf,
  calleeOf,
  isCall,
  isMember,
  isPlainRead,
  keyOf,
  objectOf,
  parametersOf,
  stringOf,
} from '../../../syntax/nodes.js';
import {
  defineExpressCodemod,
  type ExpressProject,
  findMethodCalls,
  type MethodCall,
} from '../express-project.js';
import { hasRole } from '../tracing/roles.js';

const MESSAGE = "Express 5 takes 'back' as an ordinary URL.";
const HINT = "Redirect to `req.get('Referrer') || '/'` instead.";

/** `res` of `res.status(301).set(...)`. */
function findChainStart(path: NodePath): NodePath {
  const callee = isCall(path) ? calleeOf(path) : undefined;
  return isMember(callee) ? findChainStart(objectOf(callee)) : path;
}

/** The code for the request that goes with a response. */
function formatRequest({ flow }: ExpressProject, response: NodePath): string | undefined {
  const binding = bindingOf(response);
  const request = (binding?.kind === 'param' ? parametersOf(binding.scope.path) : []).find(
    (param) =>
      param.isIdentifier() &&
      response.scope.getBinding(param.node.name) === bindingOf(param) &&
      flow.valuesOf(param).some((value) => hasRole(value, 'request')),
  );
  if (request?.isIdentifier()) return request.node.name;
  return isPlainRead(response) ? `${sourceOf(response)}.req` : undefined;
}

function replaceBack(express: ExpressProject, { call, args, object, editor }: MethodCall): void {
  const origins = args.flatMap((arg) => findOrigins(express.flow, arg));
  for (const back of origins.filter(({ node }) => stringOf(node) === 'back')) {
    const request = formatRequest(express, findChainStart(object));
    if (!request || !back.isDescendant(call)) {
      editor.warn(call, MESSAGE, HINT);
      continue;
    }
    const referrer = `${request}.get(${quoteFor(call, 'Referrer')}) || ${quoteFor(call, '/')}`;
    if (back.parentPath?.isLogicalExpression({ operator: '||' })) editor.replace(back, referrer);
    else editor.replaceWithOperation(back, referrer);
  }
}

export default defineExpressCodemod((express) => {
  for (const call of findMethodCalls(express, ['response'], ['redirect', 'location'])) {
    replaceBack(express, call);
  }

  // Passport and its like hand options such as `failureRedirect` to `res.redirect`.
  for (const option of express.scripts.flatMap((script) => findNodes(script, 'ObjectProperty'))) {
    if (/\wRedirect$/.test(keyOf(option) ?? '') && stringOf(option.node.value) === 'back') {
      express.editor.warn(option, MESSAGE, HINT);
    }
  }
});
