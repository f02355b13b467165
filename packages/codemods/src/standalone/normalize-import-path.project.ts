import { posix } from 'node:path';
import { findBlocks, type StagedProject } from '@modlift/engine';
import { isScriptPath } from '../syntax/parse-script.js';
import { isRelativeSpecifier } from '../syntax/resolve-module.js';
import { readOptions } from './options/read-options.js';
import { findSpecifiers, replaceSpecifiers, type Specifier } from './specifiers/find-specifiers.js';
import { findRest } from './specifiers/rename-module.js';
import { isComponentPath, lineAt, parseSource } from './tree/parse-source.js';

/** A specifier that climbs to something with the module's name. */
interface Climb {
  path: string;
  specifier: Specifier;
  module: string;
  /** The specifier without its `../`. */
  bare: string;
  /** Where that module is, from the project's root. */
  place: string;
}

/** Gives each `--module`, or throws a usage error. */
export function checkOptions(options: Record<string, unknown>): string[] {
  const flags = readOptions(
    options,
    ['module'],
    'normalize-import-path [paths...] --module <name>',
  );
  const modules = flags.list('module').map((name) => name.replace(/\/+$/, ''));
  const path = modules.find((name) => isRelativeSpecifier(name) || /^(\/|$)/.test(name));
  if (path !== undefined)
    flags.refuse(`--module takes the name to import by, not the path "${path}".`);
  return modules.length > 0 ? modules : flags.refuse('--module is missing.');
}

function readSpecifiers(text: string, path: string): Specifier[] {
  if (!isComponentPath(path)) return findSpecifiers(parseSource(text, path));
  return findBlocks(text, path)
    .filter(({ type, language }) => type === 'script' && isScriptPath(`.${language}`))
    .flatMap(({ start, end, language }) =>
      readSpecifiers(' '.repeat(start) + text.slice(start, end), `${path}.${language}`),
    );
}

function findClimbs(project: StagedProject, path: string, modules: string[]): Climb[] {
  try {
    const text = project.read(path);
    if (!modules.some((module) => text.includes(`../${module}`))) return [];
    return readSpecifiers(text, path).flatMap((specifier) => {
      const [, up = '', bare = ''] = /^(?:\.\/)?((?:\.\.\/)+)(.*)$/.exec(specifier.value) ?? [];
      const module = modules.find(
        (name) => findRest(bare + (specifier.isPartial ? '-' : ''), name) !== undefined,
      );
      const place = module && posix.join(posix.dirname(path), up, module);
      return place ? { path, specifier, module, bare, place } : [];
    });
  } catch (error) {
    const message = `This file cannot be read, so it is left alone: ${(error as Error).message}`;
    project.warn({ path, line: 1, message, hint: 'Mend it and run the codemod again.' });
    return [];
  }
}

/** Tests often mirror the folders of the sources, which makes them no rival for a name. */
function isTestPath(path: string): boolean {
  return /(^|\/)(__)?(tests?|specs?|mocks)(__)?\//.test(path);
}

/** The files and folders of the project that have a module's name. */
function findPlaces(files: string[], module: string): string[] {
  const places = files.flatMap((file) => {
    const path = `/${file.replace(/\.[cm]?[jt]sx?$/, '')}/`;
    const parts = path.split(`/${module}/`).slice(0, -1);
    return parts.map((_, index) =>
      posix.join('.', parts.slice(0, index + 1).join(`/${module}/`), module),
    );
  });
  return [...new Set(places)];
}

/** Another thing of the same name that the bare name may as well mean: one no deeper than this. */
function findRival({ place }: Climb, places: string[]): string | undefined {
  const depthOf = (path: string): number => path.split('/').length;
  const isRival = (other: string): boolean =>
    other !== place && depthOf(other) <= depthOf(place) && !isTestPath(other);
  return places.includes(place) ? places.find(isRival) : undefined;
}

/** Turns `../../../m` into `m`. Of several things called `m`, the one nearest the root is meant. */
export default function normalizeImportPath(project: StagedProject): void {
  const modules = checkOptions(project.options);
  const files = project.list(undefined, { all: true }).filter(isScriptPath);
  const places = new Map(modules.map((module) => [module, findPlaces(files, module)]));
  const paths = project.list().filter((path) => isScriptPath(path) || isComponentPath(path));
  const climbs = paths.flatMap((path) => findClimbs(project, path, modules));

  for (const path of new Set(climbs.map((climb) => climb.path))) {
    const text = project.read(path);
    const changes: [Specifier, string][] = [];
    for (const climb of climbs.filter((entry) => entry.path === path)) {
      const rival = findRival(climb, places.get(climb.module) ?? []);
      if (!rival) changes.push([climb.specifier, climb.bare]);
      else
        project.warn({
          path,
          line: lineAt(text, climb.specifier.start),
          message: `"${climb.specifier.value}" is left alone: it leads to ${climb.place}, and ${rival} has the same name.`,
          hint: `If this is the one that "${climb.module}" stands for, write "${climb.bare}".`,
        });
    }
    if (changes.length > 0) project.write(path, replaceSpecifiers(text, changes));
  }
}
