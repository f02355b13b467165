import type { NodePath } from '@babel/traverse';
import { findFunctions, findNodes } from '../../../syntax/find-nodes.js';
import type { Cell, Value } from '../../../syntax/flow/cell.js';
import { findNameCell } from '../../../syntax/flow/names.js';
import { childOf, keyOf, parametersOf } from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import { addHandlers } from './handlers.js';
import type { Role } from './roles.js';
import type { Tracer } from './tracer.js';

const TYPES = new Map<string, Role | 'handler'>([
  ['Application', 'app'],
  ['Express', 'app'],
  ['Router', 'router'],
  ['IRouter', 'router'],
  ['Request', 'request'],
  ['Response', 'response'],
  ['Handler', 'handler'],
  ['RequestHandler', 'handler'],
  ['ErrorRequestHandler', 'handler'],
]);

const DOCUMENTED_PARAMETER = /@param\s+\{(?:import\(['"](.+?)['"]\)\.|(\w+)\.)?(\w+).*?\}\s+(\w+)/g;

function applyType(tracer: Tracer, type: Value, cell: Cell): void {
  if (type.type !== 'package' || !/^express(-serve-static-core)?$/.test(type.name)) return;
  const role = TYPES.get(type.member);
  if (role === 'handler') addHandlers(tracer, cell);
  else if (role) cell.add(tracer.roles.get(role));
}

function findAnnotatedCell({ flow }: Tracer, owner: NodePath): Cell | undefined {
  if (owner.isFunction()) return flow.result(owner);
  if (owner.isExpression() && !owner.isIdentifier()) return flow.expression(owner);
  if (!owner.isClassProperty()) return flow.target(owner);
  const holder = flow.nodeValue(owner.parentPath.parentPath as NodePath);
  return flow.property(holder, keyOf(owner) ?? '');
}

function traceDocumentation(tracer: Tracer, fn: NodePath): void {
  const { flow } = tracer;
  const statement = fn.isMethod() ? fn : fn.getStatementParent();
  const holders = [fn, fn.parentPath, statement, statement?.parentPath];
  const comment = holders.map((it) => it?.node.leadingComments?.at(-1)).find(Boolean);
  const tags = comment?.value.matchAll(DOCUMENTED_PARAMETER) ?? [];
  for (const [, module, namespace, type = '', name] of tags) {
    const param = parametersOf(fn).find((it) => it.isIdentifier({ name }));
    if (!param) continue;
    const apply = (value: Value): void => applyType(tracer, value, flow.target(param));
    if (module) apply(flow.packageValue(module, type));
    else if (!namespace) findNameCell(flow, fn, type).each(apply);
    else findNameCell(flow, fn, namespace).each((it) => flow.property(it, type).each(apply));
  }
}

/** Believes what TypeScript annotations and JSDoc tags say is one of Express's objects. */
export function traceTypes(tracer: Tracer, script: Script): void {
  const { flow } = tracer;
  const casts = findNodes(script, 'TSAsExpression', 'TSSatisfiesExpression');
  const types = casts.map((cast) => childOf(cast, 'typeAnnotation') as NodePath);
  for (const type of [...findNodes(script, 'TSTypeAnnotation'), ...types]) {
    flow.expression(type).each((value) => {
      const cell =
        value.type === 'package' && findAnnotatedCell(tracer, type.parentPath as NodePath);
      if (cell) applyType(tracer, value, cell);
    });
  }
  if (!script.text.includes('@param')) return;
  for (const fn of findFunctions(script)) traceDocumentation(tracer, fn);
}
