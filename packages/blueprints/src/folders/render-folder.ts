import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { encodeText, type FileState, ModliftError } from '@modlift/files';
import picomatch from 'picomatch';
import { processTemplate } from '../templates/process-template.js';
import { readText } from '../templates/read-text.js';
import { fillPath } from './fill-path.js';
import { listTemplates, restoreGitignore } from './list-templates.js';

/** Which templates to render, and how. Globs match a template's own path, placeholders and all. */
export interface TemplateRules<Options> {
  /** For each glob, the option that must be set, or the test that must pass, for it to be rendered. */
  when?: Record<string, string | ((options: Options) => unknown)>;
  /** Globs of text files to copy as they are. Binary files always are. */
  copy?: string[];
  /** Globs of files to make executable, since some package managers drop that mode when they pack. */
  executable?: string[];
  /** Globs of files that are no templates, and are left out. */
  ignore?: string[];
}

/** The rules, with the values that templates see. */
export interface RenderSettings<Options> extends TemplateRules<Options> {
  /** `options` in templates, and the values of placeholders in paths. */
  options?: Options;
  /** More variables for templates. */
  data?: object;
}

function matcher(globs: string[] = []): (path: string) => boolean {
  const matches = picomatch(globs, { dot: true });
  return (path) => matches(path);
}

function findUnmetConditions<Options extends object>(
  when: TemplateRules<Options>['when'] = {},
  options: Options,
): string[] {
  return Object.entries(when)
    .filter(([, test]) => !(typeof test === 'string' ? Reflect.get(options, test) : test(options)))
    .map(([glob]) => glob);
}

function renderBytes(bytes: Uint8Array, data: object, path: string): Uint8Array {
  const file = readText(bytes);
  if (!file?.text.includes('<%')) return bytes;
  return encodeText(processTemplate(file.text, data, { path }), file.format);
}

function refuseClashes(templatesByPath: Map<string, string[]>): void {
  for (const [path, templates] of templatesByPath) {
    const parents = [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index));
    const rivals = [...templates, ...parents.flatMap((dir) => templatesByPath.get(dir) ?? [])];
    if (rivals.length === 1) continue;
    throw new ModliftError('path-clash', `${rivals.join(' and ')} clash at ${path}.`, {
      hint: 'Choose other options, or render only one of these templates with `when`.',
    });
  }
}

/** Renders every template in a folder. Returns each file's bytes and mode by path, and writes nothing. */
export function renderFolder<Options extends object>(
  folder: string,
  settings: RenderSettings<Options> = {},
): Map<string, FileState> {
  const { options = {} as Options, ignore = [], when } = settings;
  const isLeftOut = matcher([...ignore, ...findUnmetConditions(when, options)]);
  const isCopied = matcher(settings.copy);
  const isExecutable = matcher(settings.executable);
  const data = { ...settings.data, options };

  const files = new Map<string, FileState>();
  const templatesByPath = new Map<string, string[]>();
  const templates = listTemplates(folder);
  for (const template of templates) {
    if (isLeftOut(template)) continue;
    const source = join(folder, template);
    const bytes = readFileSync(source);
    const path = fillPath(restoreGitignore(template, templates, folder), options);
    templatesByPath.set(path, [...(templatesByPath.get(path) ?? []), template]);
    files.set(path, {
      bytes: isCopied(template) ? bytes : renderBytes(bytes, data, source),
      mode: (statSync(source).mode & 0o777) | (isExecutable(template) ? 0o111 : 0),
    });
  }
  refuseClashes(templatesByPath);
  return files;
}
