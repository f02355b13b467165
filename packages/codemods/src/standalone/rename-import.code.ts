import type { TransformResult, Warning } from '@modlift/engine';
import { readOptions } from './options/read-options.js';
import { findSpecifiers, replaceSpecifiers, type Specifier } from './specifiers/find-specifiers.js';
import { fromRoot, renameModule } from './specifiers/rename-module.js';
import { lineAt, parseSource } from './tree/parse-source.js';

/** Gives `--from` and `--to`, or throws a usage error. */
export function checkOptions(options: Record<string, unknown>): { from: string; to: string } {
  const flags = readOptions(
    options,
    ['from', 'to'],
    'rename-import [paths...] --from <module> --to <module>',
  );
  const read = (name: string): string => flags.required(name).replace(/(?<=.)\/+$/, '');
  const [from, to] = [read('from'), read('to')];
  return from === to ? flags.refuse(`--from and --to are both "${from}".`) : { from, to };
}

/** Renames a module, with its subpaths, wherever a file names it. */
export default function renameImport(
  { path, source }: { path: string; source: string },
  _api: unknown,
  options: Record<string, unknown>,
): TransformResult {
  const { from, to } = checkOptions(options);
  if (!from.startsWith('.') && !source.includes(from)) return { code: source };

  const changes: [Specifier, string][] = [];
  const warnings: Warning[] = [];
  for (const specifier of findSpecifiers(parseSource(source, path))) {
    const { value, isPartial, start } = specifier;
    const renamed = renameModule(value, fromRoot(path), from, to);
    if (renamed === undefined) continue;
    // `'a' + suffix` may as well be the start of another module's name.
    if (isPartial && renameModule(`${value}-`, fromRoot(path), from, to) === undefined) {
      const message = `This name starts with "${value}", and the rest is computed.`;
      warnings.push({
        line: lineAt(source, start),
        message,
        hint: `If it means ${from}, write ${to}.`,
      });
    } else {
      changes.push([specifier, renamed]);
    }
  }
  return { code: replaceSpecifiers(source, changes), meta: { warnings } };
}
