import type { NodePath } from '@babel/traverse';
import { removeItems } from '../../../syntax/editing/lists.js';
import { outerSpanOf, sourceOf } from '../../../syntax/editing/outer-span.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import { followConstant, isMember, objectOf, stringOf } from '../../../syntax/nodes.js';
import { defineExpressCodemod, findMethodCalls, type MethodCall } from '../express-project.js';
import { hasRole } from '../tracing/roles.js';
import { isNamedLikeStatus, kindOf } from '../values/kinds.js';

/** Which of two arguments Express 4 took for the status. */
function findStatus(flow: Flow, name: string, [first, second]: NodePath[]): NodePath | undefined {
  if (!first || !second) return undefined;
  const [one, other] = [kindOf(flow, first), kindOf(flow, second)];
  if (one === 'number' && other === 'number') return name.startsWith('json') ? second : first;
  if (one === 'number' || other === 'other') return first;
  if (other === 'number' || one === 'other') return second;
  const named = [first, second].filter(isNamedLikeStatus);
  return named.length === 1 ? named[0] : undefined;
}

/** The code for a status that may have been a string or a fraction, which Express 5 refuses. */
function formatStatus(flow: Flow, status: NodePath): string {
  const literal = status.isNumericLiteral() ? String(status.node.value) : stringOf(status.node);
  if (literal && /^\d{3}(\.\d*)?$/.test(literal)) return String(Math.floor(Number(literal)));

  const source = followConstant(status);
  const isFromUrl =
    isMember(source) &&
    flow.valuesOf(objectOf(source)).some((value) => hasRole(value, 'query', 'params'));
  const isText = findOrigins(flow, status).some(({ node }) => /^\d+$/.test(stringOf(node) ?? ''));
  return isFromUrl || isText ? `Number(${sourceOf(status)})` : sourceOf(status);
}

function moveStatus(flow: Flow, { call, member, name, args, object, editor }: MethodCall): void {
  const status = findStatus(flow, name, args);
  if (!status) {
    const fix = name === 'redirect' ? 'redirect(status, url)' : `status(status).${name}(body)`;
    const message = `Cannot tell which argument of \`${name}\` is the status.`;
    return editor.warn(call, message, `Express 5 needs \`res.${fix}\`.`);
  }
  if (name === 'redirect' && status === args[0]) return;

  const text = formatStatus(flow, status);
  const sendsNumber = name === 'send' && args.every((arg) => kindOf(flow, arg) === 'number');
  if (sendsNumber) editor.renameKey(member, 'json');
  removeItems(editor, args, [status]);
  if (name === 'redirect') editor.wrap(args[0] as NodePath, `${text}, `, '');
  else editor.draft(call).appendLeft(outerSpanOf(object).end, `.status(${text})`);
}

function sendStatus(flow: Flow, { call, member, args, editor }: MethodCall): void {
  const only = args[0] as NodePath;
  const kind = kindOf(flow, only);

  const origins = findOrigins(flow, only);
  const areStatuses = origins.every((it) => !it.isNumericLiteral() || it.node.value >= 100);
  const isStatus =
    isNamedLikeStatus(only) || (origins.some((it) => it.isNumericLiteral()) && areStatuses);

  if (kind === 'number' && (isStatus || /status/i.test(sourceOf(only)))) {
    editor.renameKey(member, 'sendStatus');
  } else if (kind === 'number' || (kind === 'unknown' && isNamedLikeStatus(only))) {
    editor.warn(
      call,
      'Express 4 took a number given to `send` as the status. Express 5 sends it as the body.',
      `If \`${sourceOf(only)}\` is a status, call \`sendStatus\` instead.`,
    );
  }
}

export default defineExpressCodemod((express) => {
  const { flow } = express;
  for (const use of findMethodCalls(express, ['response'], ['send', 'json', 'jsonp', 'redirect'])) {
    if (use.args.some((arg) => arg.isSpreadElement())) continue;
    if (use.args.length === 2) moveStatus(flow, use);
    if (use.args.length === 1 && use.name === 'send') sendStatus(flow, use);
  }

  for (const { args, editor } of findMethodCalls(express, ['response'], ['status', 'sendStatus'])) {
    const [status] = args;
    if (!status) continue;
    const text = formatStatus(flow, status);
    if (text !== sourceOf(status)) editor.replace(status, text, outerSpanOf(status));
    else if (status.isNumericLiteral() && !/^\d{3}$/.test(String(status.node.value))) {
      editor.warn(status, `Express 5 throws on the status ${text}.`, 'Use one from 100 to 999.');
    }
  }
});
