import type { NodePath } from '@babel/traverse';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { childrenOf, followConstant, stringOf } from '../../../syntax/nodes.js';
import {
  defineExpressCodemod,
  type ExpressProject,
  findMethodCalls,
  type MethodCall,
} from '../express-project.js';
import { hasRole } from '../tracing/roles.js';

function updateCallback(
  { flow }: ExpressProject,
  { call, args, object, editor }: MethodCall,
): void {
  const [first] = args;
  if (!first) return;
  if (args.length === 1) {
    const hint =
      'Have this function return the callback, and pass that to `param(name, callback)`.';
    return editor.warn(call, 'Express 5 has no `param(fn)`.', hint);
  }
  const isRouter = flow.valuesOf(object).some((value) => hasRole(value, 'router'));
  if (isRouter && followConstant(first).isArrayExpression()) {
    const hint = 'Call it once for each name. Express 4 never ran a callback given for several.';
    return editor.warn(call, 'Express 5 throws when `router.param` is given a list.', hint);
  }
  for (const name of [first, ...childrenOf(first, 'elements')]) {
    const text = stringOf(name.node);
    if (text?.startsWith(':')) editor.replace(name, quoteFor(name, text.slice(1)));
  }
}

export default defineExpressCodemod((express) => {
  for (const call of findMethodCalls(express, ['app', 'router'], ['param'])) {
    updateCallback(express, call);
  }

  // `req.params` has no prototype now.
  for (const use of findMethodCalls(express, ['params'], ['hasOwnProperty'])) {
    if (use.args.length !== 1) continue;
    use.editor.replace(use.member, 'Object.prototype.hasOwnProperty.call');
    use.editor.wrap(use.args[0] as NodePath, `${sourceOf(use.object)}, `, '');
  }
});
