import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isCallNode, isMemberNode, isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import { findDeferrer } from '../../tree/variables.js';
import { COMMONJS_VARIABLES, moduleOf, type Module, type Request } from '../graph/module.js';
import { calleeNameOf, listInvoked, runsAt } from './load-time.js';
import { findOrigin, type Origin } from './origin.js';
import { CHANGING_METHODS, changesState } from './state.js';

/**
 * How code meets the world outside its file. `calls`: it runs code that earlier writes may
 * influence. `reads`: it looks at what others may change. `prints`: it may be seen, but changes
 * nothing that others read. `writes`: anything else.
 */
export type Effect = 'calls' | 'reads' | 'prints' | 'writes';

/** An effect during loading, at the offset by which it has happened. */
export interface Event {
  effect: Effect;
  time: number;
}

/** Whether a member of a module keeps its value once the module has loaded. */
export type IsStable = (request: Request, name: string) => boolean;

const PURE_GLOBALS =
  /^(Object|Function|Symbol|Math|JSON|Number|String|Boolean|BigInt|RegExp|Date|Reflect|Proxy|Intl|Buffer|URL\w*|Text\w+|\w*Array\w*|\w*Error|(Weak)?(Map|Set)|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI\w*|undefined|NaN|Infinity|arguments)$/;
const ORDERED_GLOBALS = /^(console|Promise|set(Timeout|Interval|Immediate)|queueMicrotask)$/;
const PURE_BUILTINS =
  /^(path|url|util|os|events|stream|buffer|crypto|querystring|string_decoder)\b/;
const MUTATORS =
  /^(assign|definePropert(y|ies)|setPrototypeOf|set|deleteProperty|freeze|inherits)$/;
const LOOKS = /^(read|exists|l?stat|realpath|cwd|hrtime|uptime|create(Read|Server))/;
const SETS_UP = /^(config|register|install|load|init|setup)/;

function isShared({ request, global, isDerived }: Origin): boolean {
  return request?.target.type === 'file' || (!!(request ?? global) && !isDerived);
}

const surveys = new WeakMap<Module, Map<boolean, Effect>>();

/** The worst that any function of a module may do, for a call that is not followed into it. */
function surveyFunctions(module: Module, isConstructing: boolean): Effect {
  const results = surveys.get(module) ?? new Map<boolean, Effect>();
  const known = results.get(isConstructing);
  if (known) return known;
  surveys.set(module, results.set(isConstructing, 'writes'));

  // What it hands on from other modules can be called through it.
  const effects = module.requests.map((request) => {
    const next = request.kind === 'require' && moduleOf(request);
    return next && request.use.isWhole ? surveyFunctions(next, isConstructing) : undefined;
  });
  module.script.program.traverse({
    enter(path) {
      if (changesState(path, isConstructing)) effects.push('writes');
      else if (isCallNode(path.node) && findDeferrer(path))
        effects.push(classifyCall(module, path));
    },
  });
  const worst =
    (['writes', 'prints'] as const).find((effect) => effects.includes(effect)) ?? 'reads';
  results.set(isConstructing, worst);
  return worst;
}

function classifyCall(module: Module, call: NodePath): Effect {
  const name = calleeNameOf(call.node);
  const { request, global, keys, isDerived } = findOrigin(module, call.get('callee') as NodePath);
  const given = (call.get('arguments') as NodePath[]).map((path) => findOrigin(module, path));
  const isStatement = t.isExpressionStatement(call.parent);
  const builtin = request?.target.type === 'builtin' ? request.target.name : undefined;
  const looksAt = listInvoked(call).length > 0 ? given : [];
  const plain = looksAt.some((origin) => origin.request?.target.type === 'file')
    ? 'reads'
    : 'calls';

  if (request?.target.type === 'file') {
    const { module: callee } = request.target;
    const isOpaque = keys.length > 1 || isDerived || CHANGING_METHODS.test(name);
    // What is called for no result may be a package's function, handed on by the module.
    if (!callee || isOpaque || (isStatement && !callee.requests.every(moduleOf))) return 'writes';
    const effect = surveyFunctions(callee, call.isNewExpression());
    return isStatement && effect === 'reads' ? 'prints' : effect;
  }
  if (MUTATORS.test(name) && !isDerived && given[0] && isShared(given[0])) return 'writes';
  if (PURE_GLOBALS.test(global ?? '') || PURE_BUILTINS.test(builtin ?? '')) return plain;
  if (ORDERED_GLOBALS.test(global ?? '') || /^std(out|err)$/.test(keys[0] ?? '')) return 'prints';
  if (!request && !global) return isStatement && given.some(isShared) ? 'writes' : plain;
  if (isDerived) return isStatement ? 'prints' : 'calls';
  if (global || builtin) return LOOKS.test(name) || keys.length > 1 ? 'reads' : 'writes';
  return isStatement || SETS_UP.test(name) ? 'writes' : 'calls';
}

function classifyRead(origin: Origin, isStable: IsStable): Effect | undefined {
  const { request, global, keys, isDerived } = origin;
  if (global) {
    const isConstant = PURE_GLOBALS.test(global) || COMMONJS_VARIABLES.includes(global);
    return isConstant || isDerived ? undefined : 'reads';
  }
  if (!request || keys.length === 0) return undefined;
  const [name, ...deeper] = keys;
  if (request.target.type !== 'file') return 'calls';
  if (name === 'prototype') return 'calls';
  return name !== undefined && deeper.length === 0 && isStable(request, name) ? undefined : 'reads';
}

function classify(module: Module, path: NodePath, isStable: IsStable): Effect | undefined {
  const { node } = path;
  if (isCallNode(node)) {
    const isRequest = module.requests.some((r) => r.site.node === node && r.kind !== 'computed');
    return isRequest ? undefined : classifyCall(module, path);
  }
  if (t.isThrowStatement(node)) return path.getFunctionParent() ? undefined : 'writes';
  if (path.isVariableDeclarator() && t.isObjectPattern(path.node.id) && path.node.init) {
    const origin = findOrigin(module, path.get('init') as NodePath);
    const effects = path.node.id.properties.map((property) =>
      classifyRead({ ...origin, keys: [...origin.keys, keyOf(property)] }, isStable),
    );
    return effects.includes('reads') ? 'reads' : effects.find(Boolean);
  }

  const isOpened = /^(SpreadElement|TemplateLiteral|For(In|Of)Statement)$/.test(path.parent.type);
  if (isOpened && findOrigin(module, path).request?.target.type === 'file') return 'reads';

  const isGlobal = t.isIdentifier(node) && module.globals.get(node.name)?.includes(path as never);
  if ((!isMemberNode(node) && !isGlobal) || memberOn(path) || path.key === 'callee')
    return undefined;
  const origin = findOrigin(module, path);
  if (isWriteTarget(path)) return isShared(origin) ? 'writes' : undefined;
  return classifyRead(origin, isStable);
}

/** What a file's own code may do while it loads. The modules that it loads are not counted. */
export function findEvents(module: Module, isStable: IsStable): Event[] {
  const events: Event[] = [];
  module.script.program.traverse({
    enter(path) {
      if (!path.isExpression() && !path.isVariableDeclarator() && !path.isThrowStatement()) return;
      // A write happens once the value is known: `a.b = require('c')` loads first.
      const isTarget = path.key === 'left' && t.isAssignmentExpression(path.parent);
      const time = runsAt(module, isTarget ? (path.parentPath as NodePath) : path);
      const effect = time === undefined ? undefined : classify(module, path, isStable);
      if (time !== undefined && effect) events.push({ effect, time });
    },
  });
  return events;
}

/** Whether the program could behave differently if `later` were to happen before `earlier`. */
export function conflicts(earlier: Effect, later: Effect): boolean {
  if (earlier === 'writes') return true;
  if (earlier === 'prints') return later === 'prints' || later === 'writes';
  return earlier === 'reads' && later === 'writes';
}
