import { posix } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { StagedProject } from '@modlift/engine';
import { isScriptPath, parseScript, type Script } from '../parse-script.js';
import { findModuleFile, isRelativeSpecifier, resolveModule } from '../resolve-module.js';
import { type Aliases, expandAliases, readAliases } from './aliases.js';

/** The scripts of a project, parsed when they are first asked for. */
export interface Scripts {
  /** The text of each, by path. */
  texts: Map<string, string>;
  /** The scripts whose text matches, among those whose path is wanted. */
  find(pattern: RegExp, isWanted?: (path: string) => boolean): Script[];
  /** The scripts whose text matches, and those that import them, directly or through others. */
  findWithImporters(pattern: RegExp): Script[];
  /** The script that a specifier names, unless it is a package or cannot be read. */
  resolve(specifier: string, importer: string): Script | undefined;
  /** Reports the files whose text matches and that do not parse. */
  reportUnparsed(pattern: RegExp): void;
}

type Failure = SyntaxError & { loc?: { line: number } };

const LARGEST_SOURCE = 1_000_000;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

// Lasts from one codemod to the next, so that only edited files are parsed again.
const parsed = new Map<string, { text: string; result: Script | Failure }>();
const owners = new WeakMap<Node, Script>();

/** The script that a node is in. */
export function scriptOf(path: NodePath): Script {
  return owners.get(path.scope.getProgramParent().block) as Script;
}

function parseOnce(path: string, text: string): Script | Failure {
  const known = parsed.get(path);
  if (known?.text === text) return known.result;
  let result: Script | Failure;
  try {
    result = parseScript(text, path);
    owners.set(result.program.node, result);
  } catch (error) {
    result = error as Failure;
  }
  parsed.set(path, { text, result });
  return result;
}

/** Bundles, and files that are not text, count as empty. */
function readSource(project: StagedProject, path: string): string {
  if (/\.min\.[cm]?js$/.test(path)) return '';
  try {
    const text = project.read(path);
    const isMinified = text.length > 1000 * text.split('\n').length + 10_000;
    return text.length > LARGEST_SOURCE || isMinified ? '' : text;
  } catch {
    return '';
  }
}

export function openScripts(project: StagedProject): Scripts {
  const paths = project.list().filter(isScriptPath);
  const texts = new Map(paths.map((path) => [path, readSource(project, path)]));
  const aliases = new Map<string, Aliases>();
  const isFile = (path: string): boolean => texts.has(path);
  const load = (path: string | undefined): Script | undefined => {
    const result = path === undefined ? undefined : parseOnce(path, texts.get(path) ?? '');
    return result instanceof Error ? undefined : result;
  };
  const match = (pattern: RegExp): string[] =>
    paths.filter((path) => pattern.test(texts.get(path) ?? ''));
  const locate = (specifier: string, importer: string): string | undefined => {
    if (isRelativeSpecifier(specifier)) return resolveModule(specifier, importer, isFile);
    const folder = posix.dirname(importer);
    const inForce = aliases.get(folder) ?? readAliases(project, folder);
    aliases.set(folder, inForce);
    const files = expandAliases(inForce, specifier).map((path) => findModuleFile(path, isFile));
    return files.find((path) => path !== undefined && path !== importer);
  };

  return {
    texts,

    find: (pattern, isWanted = () => true) =>
      match(pattern)
        .filter(isWanted)
        .flatMap((path) => load(path) ?? []),

    findWithImporters(pattern) {
      const importers = new Map<string | undefined, string[]>();
      for (const [path, text] of texts) {
        for (const [, specifier = ''] of text.matchAll(IMPORT)) {
          const target = locate(specifier, path);
          importers
            .set(target, importers.get(target) ?? [])
            .get(target)
            ?.push(path);
        }
      }
      const found = new Set(match(pattern));
      for (const path of found) importers.get(path)?.forEach((it) => found.add(it));
      return [...found].flatMap((path) => load(path) ?? []);
    },

    resolve: (specifier, importer) => load(locate(specifier, importer)),

    reportUnparsed(pattern) {
      for (const path of match(pattern)) {
        const result = parseOnce(path, texts.get(path) ?? '');
        if (!(result instanceof Error)) continue;
        project.warn({
          path,
          line: result.loc?.line,
          message: `This file was not upgraded, because it does not parse: ${result.message}`,
          hint: 'Correct it and run the codemods again, or upgrade it by hand.',
        });
      }
    },
  };
}
