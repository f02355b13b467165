import { AssertionError } from 'node:assert';

/** Fails with a headline and every difference, if there is any. */
export function assertNoDifferences(headline: string, differences: string[]): void {
  if (differences.length === 0) return;
  const error = new AssertionError({ message: [headline, ...differences].join('\n\n') });
  // Vitest would add a second diff, of two values that this error does not have.
  throw Object.assign(error, { showDiff: false });
}
