import type { NodePath } from '@babel/traverse';
import type { Cell, Value } from '../../../syntax/flow/cell.js';
import { ANY } from '../../../syntax/flow/flow.js';
import { passArguments } from '../../../syntax/flow/links.js';
import { argumentsOf, isCall, parametersOf, stringOf } from '../../../syntax/nodes.js';
import type { Route, Tracer } from './tracer.js';

/** Only requests whose `params` may have numbered entries are told apart, which keeps cells small. */
function mayCapture({ call }: Route): boolean {
  const [first] = argumentsOf(call);
  return first !== undefined && !first.isFunction() && /[*(]/.test(stringOf(first.node) ?? '*');
}

/** Calls a function with a request and a response, starting at some parameter. */
export function passRequest(
  { flow }: Tracer,
  fn: NodePath,
  values: [request: Value, response: Value],
  offset = parametersOf(fn).length === 4 ? 1 : 0,
): void {
  const cells = values.map((value) => flow.cell(value, 'itself', (cell) => cell.add(value)));
  passArguments(flow, fn, offset === 1 ? [undefined, ...cells] : cells);
}

function noteHandler({ handlers }: Tracer, fn: NodePath, route: Route | undefined): void {
  const routes = handlers.get(fn.node) ?? new Set();
  handlers.set(fn.node, route ? routes.add(route) : routes);
}

/** Calls a function as Express calls a handler. */
export function callHandler(tracer: Tracer, fn: NodePath, route?: Route, offset?: number): void {
  const { roles } = tracer;
  const request = roles.get('request', route && mayCapture(route) ? route.call : undefined);
  noteHandler(tracer, fn, route);
  passRequest(tracer, fn, [request, roles.get('response')], offset);
}

/** Treats what reaches a cell as handlers: functions, lists of them, and what wrappers make of them. */
export function addHandlers(tracer: Tracer, handlers: Cell, route?: Route): void {
  const { flow } = tracer;
  const seen = new Set<Value>();
  const visit = (value: Value, isWrapped: boolean): void => {
    if (value.type !== 'node' || seen.has(value)) return;
    seen.add(value);
    const { path } = value;
    if (path.isFunction() && isWrapped) {
      noteHandler(tracer, path, route);
      tracer.wrapped.push({ fn: path, route });
    } else if (path.isFunction()) callHandler(tracer, path, route);
    else if (isCall(path)) {
      const [only, ...others] = argumentsOf(path);
      if (only && others.length === 0) flow.expression(only).each((it) => visit(it, true));
    } else if (path.isArrayExpression() || path.isRestElement()) {
      flow.property(value, ANY).each((it) => visit(it, isWrapped));
    }
  };
  handlers.each((value) => visit(value, false));
}
