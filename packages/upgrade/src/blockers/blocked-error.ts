import { ModliftError, type Problem } from '@modlift/files';
import type { Move } from '../bump/move.js';
import type { Plan } from '../plan/plan.js';

/** Why the upgraded project would not install or run. */
export interface Blocker {
  code: 'peer-conflict' | 'engine-conflict';
  /** The conflict, and the lowest version that clears it. */
  message: string;
  /** The bump that clears it, for `--with-peers`. */
  fix?: Move | undefined;
  /** The way out, when it is not a bump. */
  hint?: string;
}

function listWaysOut(blockers: Blocker[]): string[] {
  const hints = blockers.map(({ fix, hint }) =>
    fix ? 'Pass --with-peers to bump those too.' : hint,
  );
  return [
    ...new Set(hints.filter((hint) => hint !== undefined)),
    'To go on regardless, pass --force.',
  ];
}

/** The refusal of an upgrade. It names every conflict, and holds the plan so that it can be shown. */
export class BlockedError extends ModliftError {
  readonly plan: Plan;

  constructor(blockers: Blocker[], plan: Plan) {
    const lines = new Set(blockers.map(({ message }) => `\n  ${message}`));
    const hint = listWaysOut(blockers).join(' ');
    super(blockers[0]!.code, `The upgrade is blocked:${[...lines].join('')}`, { hint });
    this.plan = plan;
  }
}

/** Conflicts as warnings, for an upgrade that is forced past them. */
export function describeBlockers(blockers: Blocker[]): Problem[] {
  const hint = 'The upgrade was forced past this. Check that it works.';
  return blockers.map(({ code, message }) => ({ severity: 'warning', code, message, hint }));
}
