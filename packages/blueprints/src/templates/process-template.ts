import { ModliftError } from '@modlift/files';
import template from 'lodash.template';
import { findFailedLine, markLines, SOURCE_NAME } from './template-lines.js';

// Naming `interpolate` is what makes lodash leave `${}` alone.
const settings = {
  escape: /<%-([\s\S]+?)%>/g,
  evaluate: /<%([\s\S]+?)%>/g,
  interpolate: /<%=([\s\S]+?)%>/g,
  sourceURL: SOURCE_NAME,
};

/**
 * Fills a template: `<%= %>` interpolates, `<%- %>` escapes HTML, `<% %>` evaluates and `<%%` is a
 * literal `<%`. An error names the line, and the file when `path` is given.
 */
export function processTemplate(text: string, data?: object, options?: { path?: string }): string {
  let compiled: ReturnType<typeof template> | undefined;
  try {
    compiled = template(markLines(text), settings);
    return compiled(data);
  } catch (cause) {
    const line = findFailedLine(cause, compiled?.source);
    const place = `${options?.path ?? 'template'}${line === undefined ? '' : `:${line}`}`;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ModliftError('template-failed', `${place}: ${reason}`, {
      hint: 'Mend the tag, or write <%% where the text itself needs a <%.',
      cause,
    });
  }
}
