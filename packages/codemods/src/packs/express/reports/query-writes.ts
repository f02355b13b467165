import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findCalls, findMembers } from '../../../syntax/find-nodes.js';
import {
  argumentsOf,
  calleeOf,
  findCallOf,
  findMemberOn,
  isWritten,
  keyOf,
  objectOf,
  stringOf,
} from '../../../syntax/nodes.js';
import { type ExpressProject, findUses } from '../express-project.js';
import { hasRole, type Role } from '../tracing/roles.js';
import { findOwner, warnInGroups } from './grouping.js';

const MESSAGE = 'Express 5 parses `req.query` afresh on each read, so this change to it is lost.';
const HINT =
  "Work on a copy, or first pin it: `Object.defineProperty(req, 'query', { value: req.query, writable: true, configurable: true })`.";

const CHANGES_ARGUMENT =
  /^(Object\.assign|Reflect\.(set|deleteProperty)|(_|lodash)\.(assign\w*|defaults\w*|extend|merge\w*|set|unset))$/;
const CHANGES_LIST = /^(push|pop|shift|unshift|splice)$/;

/** Whether a property, or anything below it, is changed. */
function isChanged(member: NodePath): boolean {
  const next = findMemberOn(member);
  if (!next) return isWritten(member);
  return findCallOf(next) ? CHANGES_LIST.test(keyOf(next) ?? '') : isChanged(next);
}

export function reportQueryWrites(express: ExpressProject): void {
  const { flow, scripts } = express;
  const is = (role: Role, path: NodePath | undefined): boolean =>
    path !== undefined && flow.valuesOf(path).some((value) => hasRole(value, role));
  const calls = scripts.flatMap(findCalls);
  const isPinned = calls.some((call) => {
    const [request, key] = argumentsOf(call);
    const defines = stringOf(key?.node) === 'query' && keyOf(calleeOf(call)) === 'defineProperty';
    return defines && is('request', request);
  });
  if (isPinned) return;

  const replaced = findUses(express, ['request'], ['query']).map(({ member }) => member);
  const changed = scripts
    .flatMap(findMembers)
    .filter((it) => isChanged(it) && is('query', objectOf(it)));
  const merged = calls
    .filter((call) => CHANGES_ARGUMENT.test(sourceOf(calleeOf(call))))
    .flatMap((call) => argumentsOf(call).slice(0, 1))
    .filter((target) => is('query', target));
  const writes = [...replaced.filter(isWritten), ...changed, ...merged];
  warnInGroups(express.editor, writes, findOwner, MESSAGE, HINT);
}
