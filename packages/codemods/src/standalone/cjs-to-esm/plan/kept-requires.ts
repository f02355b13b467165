import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { keyOf, memberOn } from '../../tree/members.js';
import {
  conflicts,
  findEvents,
  type Effect,
  type Event,
  type IsStable,
} from '../analysis/effects.js';
import { isUnconditional, runsAt } from '../analysis/load-time.js';
import { moduleOf, usesOf, type Module, type Request } from '../graph/module.js';

/** Why a `require` is not to become an `import`. */
export type KeepReason = 'conditional' | 'order' | 'unimportable' | 'dual' | 'parent';

/** Whether the ES module build of a package has all that a request takes from it. */
export function isCoveredByNames({ target, use }: Request): boolean {
  const names = target.type === 'package' ? target.installed?.names : undefined;
  return !use.isWhole && [...use.reads].every((name) => names?.has(name));
}

function checkTarget(request: Request, staying: Set<Module>): KeepReason | undefined {
  const { target, specifier, isMapped } = request;
  if (target.type === 'builtin') return undefined;
  if (target.type === 'missing') return 'unimportable';
  if (target.type === 'file') {
    const { module, path } = target;
    if (!module) return /\.(json|c?js)$/.test(path) ? undefined : 'unimportable';
    if (!module.isCommonJs) return 'unimportable';
    const hasParent = usesOf(module, 'module').some(
      (use) => keyOf(memberOn(use)?.node) === 'parent',
    );
    return hasParent && staying.has(module) ? 'parent' : undefined;
  }
  const { installed, name } = target;
  if (!installed) {
    const isComplete = specifier === name || isMapped || /\.(c?js|json)$/.test(specifier);
    return isComplete ? undefined : 'unimportable';
  }
  if (installed.format === 'other' || installed.names.has('module.exports')) {
    return installed.isDual && isCoveredByNames(request) ? undefined : 'unimportable';
  }
  return installed.isDual && !isMapped && !isCoveredByNames(request) ? 'dual' : undefined;
}

/** Gives all that loading a request's target may do, with what that loads in turn. */
function createEffectsOf(events: Map<Module, Event[]>): (request: Request) => Set<Effect> {
  function collect(request: Request, effects: Set<Effect>, seen: Set<Module>): Set<Effect> {
    const module = moduleOf(request);
    if (request.kind === 'resolve' || (module && seen.has(module))) return effects;
    if (!module) {
      const { target, site, specifier } = request;
      const isInert =
        target.type === 'builtin' || isJson(target.type === 'file' ? target.path : specifier);
      return isInert
        ? effects
        : effects.add(t.isExpressionStatement(site.parent) ? 'writes' : 'calls');
    }
    seen.add(module);
    events.get(module)?.forEach(({ effect }) => effects.add(effect));
    for (const next of module.requests) {
      if (runsAt(module, next.site) !== undefined) collect(next, effects, seen);
    }
    return effects;
  }
  return (request) => collect(request, new Set(), new Set([request.from]));
}

function isJson(path: string): boolean {
  return path.endsWith('.json');
}

/** JSON that the file itself may have written by the time it asks for it. */
function isGenerated({ target, from, site }: Request): boolean {
  const before = from.script.text.slice(0, spanOf(site.node).start);
  return (
    target.type === 'file' && !target.module && /\b(writeFile|copyFile|exec)Sync\b/.test(before)
  );
}

/**
 * The requires that an import would change: those that may not run, and those that would be
 * hoisted above code whose order against the module's own loading matters.
 */
export function findKeptRequires(
  modules: Module[],
  staying: Set<Module>,
  isStable: IsStable,
): Map<Request, KeepReason> {
  const events = new Map(modules.map((module) => [module, findEvents(module, isStable)]));
  const effectsOf = createEffectsOf(events);
  const kept = new Map<Request, KeepReason>();

  for (const module of modules) {
    const unmoved = [...(events.get(module) ?? [])];
    const stay = (request: Request): void => {
      const time = runsAt(module, request.site);
      if (time !== undefined)
        effectsOf(request).forEach((effect) => unmoved.push({ effect, time }));
    };
    const isOutOfOrder = (request: Request): boolean => {
      const earlier = unmoved.filter(({ time }) => time <= spanOf(request.site.node).start);
      const later = earlier.length > 0 ? [...effectsOf(request)] : [];
      return earlier.some(({ effect }) => later.some((other) => conflicts(effect, other)));
    };

    const requires = module.requests.filter(({ kind }) => kind === 'require');
    const isPlain = ({ site }: Request): boolean =>
      site.isCallExpression() && isUnconditional(site);
    for (const request of requires.filter((entry) => !isPlain(entry))) {
      kept.set(request, 'conditional');
      stay(request);
    }
    for (const request of requires.filter(isPlain)) {
      const isLate = isGenerated(request) || isOutOfOrder(request);
      const reason = checkTarget(request, staying) ?? (isLate ? 'order' : undefined);
      if (!reason) continue;
      kept.set(request, reason);
      stay(request);
    }
  }
  return kept;
}
