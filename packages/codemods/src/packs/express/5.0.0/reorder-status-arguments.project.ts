import type { NodePath } from '@babel/traverse';
import { takeItem } from '../../../syntax/editing/lists.js';
import { outerSpanOf, sourceOf } from '../../../syntax/editing/outer-span.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import { followConstant, isMember, objectOf, stringOf } from '../../../syntax/nodes.js';
import { defineExpressCodemod, findMethodCalls, type MethodCall } from '../express-project.js';
import { hasRole } from '../tracing/roles.js';
import { isNamedLikeStatus, kindOf, listOutcomes } from '../values/kinds.js';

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

  const text = takeItem(editor, args, status) + formatStatus(flow, status);
  const sendsNumber = name === 'send' && args.every((arg) => kindOf(flow, arg) === 'number');
  if (sendsNumber) editor.renameKey(member, 'json');

  const url = args[0] as NodePath;
  const urlStart = Math.min(
    outerSpanOf(url).start,
    url.node.leadingComments?.[0]?.start ?? Infinity,
  );
  if (name === 'redirect') editor.draft(call).appendLeft(urlStart, `${text}, `);
  else editor.draft(call).appendLeft(outerSpanOf(object).end, `.status(${text})`);
}

function isStatus(flow: Flow, value: NodePath): boolean {
  if (value.isNumericLiteral()) return value.node.value >= 100;
  return kindOf(flow, value) === 'number' && /status/i.test(sourceOf(value));
}

function sendStatus(flow: Flow, { call, member, args, editor }: MethodCall): void {
  const only = args[0] as NodePath;
  const outcomes = listOutcomes(flow, only);
  const mayBeStatus = (it: NodePath): boolean =>
    kindOf(flow, it) === 'number' || (kindOf(flow, it) === 'unknown' && isNamedLikeStatus(it));
  const areStatuses =
    outcomes.some((it) => isStatus(flow, it)) &&
    outcomes.every((it) => isStatus(flow, it) || (mayBeStatus(it) && isNamedLikeStatus(it)));

  if (areStatuses) editor.renameKey(member, 'sendStatus');
  else if ([only, ...outcomes].some(mayBeStatus)) {
    editor.warn(
      call,
      'Express 4 took a number given to `send` as the status. Express 5 sends it as the body.',
      `Where \`${sourceOf(only)}\` is a status, call \`sendStatus\` instead.`,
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
