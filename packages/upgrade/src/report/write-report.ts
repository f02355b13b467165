import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ModliftError } from '@modlift/files';
import type { Result } from '../apply/result.js';

// Reports are outside the journal, so only an earlier report may be replaced.
const mark = '<!-- A report by modlift -->\n';

/** Writes the summary to a `.md` path, and the review page to any other. */
export async function writeReport(path: string, result: Result): Promise<void> {
  const text = /\.md$/i.test(path)
    ? (await import('./markdown.js')).formatMarkdown(result)
    : (await import('./html/page.js')).formatPage(result);
  try {
    const old = existsSync(path) ? readFileSync(path, 'utf8') : '';
    if (old !== '' && !old.includes(mark.trim())) throw new Error('another file is there.');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text + mark);
  } catch (cause) {
    const message = `The report cannot be written to ${path}: ${(cause as Error).message}`;
    throw new ModliftError('report-not-written', message, { hint: 'Give another path.', cause });
  }
}
