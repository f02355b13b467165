import type { NodePath } from '@babel/traverse';
import { formatAccess } from '../../../syntax/editing/names.js';
import { needsParentheses, outerSpanOf, sourceOf } from '../../../syntax/editing/outer-span.js';
import { argumentsOf, findCallOf, isPlainRead, stringOf } from '../../../syntax/nodes.js';
import { isTypeScriptPath } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import { spanOf } from '../../../syntax/spans.js';
import {
  defineExpressCodemod,
  type ExpressProject,
  findMethodCalls,
  findOwnRoutes,
  findUses,
  type MethodCall,
} from '../express-project.js';

/** Whether every route of a handler has a parameter, so that the body and query are never reached. */
function isAlwaysInPath(express: ExpressProject, request: NodePath, name: string): boolean {
  // On its own, `req.params.id` has the type `string | string[]`.
  if (isTypeScriptPath(scriptOf(request).path)) return false;
  const routes = [...(findOwnRoutes(express, request) ?? [])];
  return (
    routes.length > 0 &&
    routes.every((route) => {
      const path = stringOf(argumentsOf(route.call)[0]?.node) ?? '';
      return !/[(){}|]/.test(path) && path.split('/').includes(`:${name}`);
    })
  );
}

function replaceParam(express: ExpressProject, { call, args, object, editor }: MethodCall): void {
  const [key, fallback] = args as [NodePath, NodePath?];
  const name = stringOf(key.node);
  const request = sourceOf(object);
  const read = (dot: '.' | '?.'): string =>
    name === undefined
      ? `${dot === '.' ? '' : dot}[${sourceOf(key)}]`
      : formatAccess(call, name, dot);

  const inPath = `${request}.params${read('.')}`;
  if (name && !fallback && isAlwaysInPath(express, object, name))
    return editor.replace(call, inPath);
  const lookup = `${inPath} ?? ${request}.body${read('?.')} ?? ${request}.query${read('.')}`;
  if (!fallback) return editor.replaceWithOperation(call, lookup);

  // The default stays where it is, because it may hold another call of `req.param`.
  const [open, close] = needsParentheses(call) ? ['(', ')'] : ['', ''];
  const isLoose = /^(Logical|Conditional|Assignment|ArrowFunction|Yield)/.test(fallback.type);
  const [left, right] = isLoose && !fallback.node.extra?.parenthesized ? ['(', ')'] : ['', ''];
  const [outer, inner] = [spanOf(call.node), outerSpanOf(fallback)];
  editor.replace(call, `${open}${lookup} ?? ${left}`, { start: outer.start, end: inner.start });
  editor.replace(call, right + close, { start: inner.end, end: outer.end });
}

export default defineExpressCodemod((express) => {
  const isSimple = ({ object, args }: MethodCall): boolean =>
    isPlainRead(object) && args[0] !== undefined && isPlainRead(args[0]);
  const calls = findMethodCalls(express, ['request'], ['param']).filter(isSimple);
  for (const call of calls) replaceParam(express, call);

  const replaced = new Set(calls.map(({ call }) => call));
  for (const { member, editor } of findUses(express, ['request'], ['param'])) {
    const call = findCallOf(member);
    if (!call || replaced.has(call)) continue;
    editor.warn(
      member,
      'Express 5 has no `req.param`.',
      'Use `req.params[name] ?? req.body?.[name] ?? req.query[name]`.',
    );
  }
});
