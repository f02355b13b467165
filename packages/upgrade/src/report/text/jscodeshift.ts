import type { CodemodResult, FileStatus } from '@modlift/engine';
import { type Style, toOneLine, toPrintable } from './style.js';

// Scripts around jscodeshift read these labels and this summary, so `run` keeps their form.
const labels = { error: ' ERR ', unmodified: ' NOC ', skipped: ' SKIP ', ok: ' OKK ' };
const leastVerbosity = { error: 1, unmodified: 1, skipped: 1, ok: 2 };

/** A line for each file, as far as `--verbose` asks for it. */
export function formatFileStatuses(
  files: { path: string; status: FileStatus }[],
  verbosity: number,
): string[] {
  return files
    .filter(({ status }) => verbosity >= leastVerbosity[status])
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map(({ path, status }) => labels[status] + toOneLine(path));
}

/** What the codemod reported, the count of files by status, and its stats. */
export function formatSummary({ reports, counts, stats }: CodemodResult, style: Style): string[] {
  const names = Object.keys(stats).sort();
  return [
    ...reports.map(({ path, message }) => toPrintable(` REP ${path} ${message}`)),
    'Results:',
    style.red(`${counts.error} errors`),
    style.yellow(`${counts.unmodified} unmodified`),
    style.yellow(`${counts.skipped} skipped`),
    style.green(`${counts.ok} ok`),
    ...(names.length > 0 ? ['Stats:'] : []),
    ...names.map((name) => toPrintable(`${name}: ${stats[name]}`)),
  ];
}
