import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import { bindingOf, childOf, parametersOf } from '../../../syntax/nodes.js';
import { type ExpressProject, findMethodCalls, findUses } from '../express-project.js';
import { findOption } from '../values/options.js';

const EXPIRES_AT_ONCE = /^(0|-\d+|new Date\([01]\))$/;

function ignoresError(callback: NodePath): boolean {
  const [error] = parametersOf(callback);
  return !error || bindingOf(error)?.referenced === false;
}

function reportListeners(express: ExpressProject): void {
  for (const { call, args, editor } of findMethodCalls(express, ['app'], ['listen'])) {
    const origins = args.slice(-1).flatMap((last) => findOrigins(express.flow, last));
    if (!origins.some((path) => path.isFunction() && ignoresError(path))) continue;
    editor.warn(
      call,
      'Express 5 hands errors such as EADDRINUSE to this callback, which ignores them.',
      'Take the error as its parameter, and start with `if (error) throw error`.',
    );
  }
}

function reportCookies(express: ExpressProject): void {
  for (const { call, args, editor } of findMethodCalls(express, ['response'], ['clearCookie'])) {
    const keepsCookie = ['maxAge', 'expires'].some((name) => {
      const option = findOption(express.flow, args[1], name);
      return option && !EXPIRES_AT_ONCE.test(sourceOf(childOf(option, 'value') ?? option));
    });
    if (!keepsCookie) continue;
    editor.warn(
      call,
      'Express 5 ignores `maxAge` and `expires` here, and always expires the cookie.',
      "To keep an empty cookie as Express 4 did, call `res.cookie(name, '', options)`.",
    );
  }
}

/** Reports the calls that Express 5 still takes but treats differently, and the loss of `_router`. */
export function reportChangedCalls(express: ExpressProject): void {
  reportListeners(express);
  reportCookies(express);
  for (const { call, args, editor } of findMethodCalls(express, ['response'], ['vary'])) {
    if (args.length > 0) continue;
    editor.warn(
      call,
      'Express 5 throws on `vary` with no field.',
      'Name a header, or remove the call.',
    );
  }
  for (const { member, name, editor } of findUses(express, ['app'], ['_router', 'lazyrouter'])) {
    const hint = 'Use `app.router`. Its layers no longer have a `regexp`.';
    editor.warn(member, `Express 5 has no \`app.${name}\`.`, hint);
  }
}
