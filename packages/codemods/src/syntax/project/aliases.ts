import { posix } from 'node:path';
import type { StagedProject } from '@modlift/engine';

interface Config {
  extends?: unknown;
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
}

/** What a tsconfig.json or jsconfig.json says about bare specifiers, relative to the project. */
export interface Aliases {
  baseUrl?: string;
  paths: [pattern: string, targets: string[]][];
}

const CONFIGS = ['tsconfig.app.json', 'tsconfig.json', 'jsconfig.json'];

function readConfig(project: StagedProject, path: string, depth = 4): Aliases {
  const folder = posix.dirname(path);
  const { extends: parent, compilerOptions: options } = project.readJson<Config>(path);
  const parentPath = posix.join(folder, String(parent)).replace(/(\.json)?$/, '.json');
  const inherits = depth > 0 && !parentPath.startsWith('..') && project.exists(parentPath);
  const inherited = inherits ? readConfig(project, parentPath, depth - 1) : { paths: [] };

  const baseUrl = options?.baseUrl ? posix.join(folder, options.baseUrl) : inherited.baseUrl;
  const paths: Aliases['paths'] = Object.entries(options?.paths ?? {}).map(([pattern, targets]) => [
    pattern,
    targets.map((target) => posix.join(baseUrl ?? folder, target)),
  ]);
  return { baseUrl, paths: [...paths, ...inherited.paths] };
}

/** The aliases in force in a folder. */
export function readAliases(project: StagedProject, folder: string): Aliases {
  const path = CONFIGS.map((name) => posix.join(folder, name)).find((it) => project.exists(it));
  if (!path) return folder === '.' ? { paths: [] } : readAliases(project, posix.dirname(folder));
  try {
    return readConfig(project, path);
  } catch {
    // A config that the compiler would refuse gives no aliases.
    return { paths: [] };
  }
}

/** The paths that a bare specifier may stand for. */
export function expandAliases({ baseUrl, paths }: Aliases, specifier: string): string[] {
  const mapped = paths.flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return specifier === pattern ? targets : [];
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
  return baseUrl === undefined ? mapped : [...mapped, posix.join(baseUrl, specifier)];
}
