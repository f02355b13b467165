import { posix } from 'node:path';
import { findBlocks, type StagedProject } from '@modlift/engine';
import { isScriptPath } from '../../syntax/parse-script.js';
import { findSpecifiers, type Specifier } from '../specifiers/find-specifiers.js';
import { findRest } from '../specifiers/rename-module.js';
import { isComponentPath, parseSource } from '../tree/parse-source.js';

/** A specifier that climbs to something with the module's name. */
export interface Climb {
  specifier: Specifier;
  module: string;
  /** The specifier without its `../`. */
  bare: string;
  /** Where that module is, from the project's root. */
  place: string;
}

function readSpecifiers(text: string, path: string): Specifier[] {
  if (!isComponentPath(path)) return findSpecifiers(parseSource(text, path));
  return findBlocks(text, path)
    .filter(({ type, language }) => type === 'script' && isScriptPath(`.${language}`))
    .flatMap(({ start, end, language }) =>
      readSpecifiers(' '.repeat(start) + text.slice(start, end), `${path}.${language}`),
    );
}

/** The specifiers in a file that climb to one of the modules. */
export function findClimbs(project: StagedProject, path: string, modules: string[]): Climb[] {
  try {
    const text = project.read(path);
    if (!modules.some((module) => text.includes(`../${module}`))) return [];
    return readSpecifiers(text, path).flatMap((specifier) => {
      const [, up = '', bare = ''] = /^(?:\.\/)?((?:\.\.\/)+)(.*)$/.exec(specifier.value) ?? [];
      const module = modules.find(
        (name) => findRest(bare + (specifier.isPartial ? '-' : ''), name) !== undefined,
      );
      const place = module && posix.join(posix.dirname(path), up, module);
      return place ? { specifier, module, bare, place } : [];
    });
  } catch (error) {
    const message = `This file cannot be read, so it is left alone: ${(error as Error).message}`;
    project.warn({ path, line: 1, message, hint: 'Mend it and run the codemod again.' });
    return [];
  }
}
