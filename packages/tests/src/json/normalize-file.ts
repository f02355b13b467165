import { EOL } from 'node:os';

/** Joins lines with this system's line end. */
export function normalizeFile(lines: string[]): string {
  return lines.join(EOL);
}
