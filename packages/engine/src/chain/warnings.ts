import type { Warning } from '../kinds/kind.js';
import type { Finding } from '../positions/finding.js';

const isPlace = (value: unknown): value is number => Number.isInteger(value) && Number(value) > 0;

/** A codemod's warning, whose place is in `basis`. */
export function toWarningFinding(
  { line, column, message, hint }: Partial<Warning>,
  path: string | undefined,
  basis: Finding['basis'],
): Finding {
  return {
    severity: 'warning',
    code: 'needs-attention',
    message: String(message),
    ...(hint && { hint: String(hint) }),
    ...(path && { path }),
    ...(isPlace(line) && { line, basis }),
    ...(isPlace(line) && isPlace(column) && { column }),
  };
}
