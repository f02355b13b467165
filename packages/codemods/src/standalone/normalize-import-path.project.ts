import type { StagedProject } from '@modlift/engine';
import { isScriptPath } from '../syntax/parse-script.js';
import { isRelativeSpecifier } from '../syntax/resolve-module.js';
import { findClimbs } from './normalize-import-path/climbs.js';
import { findPlaces, findRival } from './normalize-import-path/places.js';
import { readOptions } from './options/read-options.js';
import { replaceSpecifiers, type Specifier } from './specifiers/find-specifiers.js';
import { isComponentPath, lineAt } from './tree/parse-source.js';

/** Gives each `--module`, or throws a usage error. */
export function checkOptions(options: Record<string, unknown>): string[] {
  const flags = readOptions(
    options,
    ['module'],
    'normalize-import-path [paths...] --module <name>',
  );
  const modules = flags.list('module').map((name) => name.replace(/\/+$/, ''));
  const path = modules.find((name) => isRelativeSpecifier(name) || /^(\/|$)/.test(name));
  if (path !== undefined) {
    flags.refuse(`--module takes the name to import by, not the path "${path}".`);
  }
  return modules.length > 0 ? modules : flags.refuse('--module is missing.');
}

/** Turns `../../../m` into `m`. Of several things called `m`, the one nearest the root is meant. */
export default function normalizeImportPath(project: StagedProject): void {
  const modules = checkOptions(project.options);
  const files = project.list(undefined, { all: true }).filter(isScriptPath);
  const places = new Map(modules.map((module) => [module, findPlaces(files, module)]));

  for (const path of project.list().filter((file) => isScriptPath(file) || isComponentPath(file))) {
    const changes: [Specifier, string][] = [];
    for (const { specifier, module, bare, place } of findClimbs(project, path, modules)) {
      const rival = findRival(place, places.get(module) ?? []);
      if (!rival) {
        changes.push([specifier, bare]);
        continue;
      }
      project.warn({
        path,
        line: lineAt(project.read(path), specifier.start),
        message: `"${specifier.value}" is left alone: it leads to ${place}, and ${rival} has the same name.`,
        hint: `If this is the one that "${module}" stands for, write "${bare}".`,
      });
    }
    if (changes.length > 0) project.edit(path, (text) => replaceSpecifiers(text, changes));
  }
}
