import type { Change, Problem } from '@modlift/files';
import type { Result } from '../apply/result.js';
import type { Bump } from '../plan/plan.js';

/** `1 file`, `2,000 files`. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `a, b, c and 4 more`. */
export function listSome(names: string[], most = 3): string {
  const rest = names.length - most;
  return names.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function describeChange(change: Change): 'created' | 'removed' | 'moved' | 'edited' {
  if (!change.before) return 'created';
  if (!change.after) return 'removed';
  return change.from === undefined ? 'edited' : 'moved';
}

/** `path:line:column`, as far as it is known. */
export function describePlace({ path, line, column }: Problem): string {
  return path === undefined ? '' : [path, line, line && column].filter(Boolean).join(':');
}

/** A word as it has to be typed in a POSIX shell. */
export function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function describeReason({ reason }: Bump): string {
  return {
    named: 'asked for',
    group: 'in its group',
    types: 'its types',
    peer: 'peer range in the way',
  }[reason];
}

/** One sentence on how a run ended. */
export function describeOutcome({ plan, outcome, installed, verified, commits }: Result): string {
  const files = count(plan.changes.length, 'file');
  if (outcome === 'unchanged') return 'Nothing to change.';
  if (outcome === 'planned' && plan.changes.length === 0)
    return 'Only the lockfile would change. Nothing was written.';
  if (outcome === 'planned') return `${files} would change. Nothing was written.`;
  const steps = [
    `Changed ${files}`,
    installed && `installed with ${plan.install?.command}`,
    verified && (plan.bumps.length > 0 && !installed ? 'verified without an install' : 'verified'),
    commits.length > 0 && `made ${count(commits.length, 'commit')}`,
  ];
  return `${steps.filter(Boolean).join(', ')}.`;
}
