import { type Flags, flags } from './flags.js';

type Options = Record<string, unknown>;

const ownFlags = new Set([
  '_',
  '$0',
  'paths',
  ...Object.entries(flags.run).flatMap(([name, flag]) =>
    [name, 'alias' in flag && flag.alias].flat(),
  ),
]);

/** A codemod's options under `run`: those from the config, then the flags that `run` does not know. */
export function gatherOptions(
  args: Flags<'run'>,
  configured: Options = {},
  isBuiltIn = false,
): Options {
  const unknown = Object.entries(args)
    .filter(([name]) => !ownFlags.has(name))
    .map(([name, value]) => [name, parseValue(value)] as const);
  const options = unknown.reduce(
    (all, [name, value]) => withValue(all, toCamelCase(name).split('.'), value),
    configured,
  );
  if (isBuiltIn) return options;

  // Transforms written for jscodeshift read its own flags too, and theirs under the names as typed.
  const { dry = false, print = false, silent = false, parser = 'babel' } = args;
  const own = { dry, print, silent, parser, verbose: Number(args.verbose ?? 0) };
  return { ...own, ...options, ...Object.fromEntries(unknown) };
}

function withValue(target: unknown, [key, ...rest]: string[], value: unknown): Options {
  const options = (typeof target === 'object' && target !== null ? target : {}) as Options;
  return { ...options, [key!]: rest.length > 0 ? withValue(options[key!], rest, value) : value };
}

function toCamelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Values that are JSON arrive parsed, as under jscodeshift. */
function parseValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(parseValue);
  try {
    return JSON.parse(String(value));
  } catch {
    return value;
  }
}
