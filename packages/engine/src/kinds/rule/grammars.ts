import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type * as AstGrep from '@ast-grep/napi';
import { ModliftError } from '@modlift/files';

/** A language that ast-grep can parse in this process. */
export interface Grammar {
  /** What ast-grep calls it. */
  name: string;
  /** Without the dot. */
  extensions: string[];
}

type Registration = AstGrep.DynamicLangRegistrations[string];

const require = createRequire(import.meta.url);

const builtIns: Grammar[] = [
  { name: 'JavaScript', extensions: ['js', 'jsx', 'mjs', 'cjs'] },
  { name: 'TypeScript', extensions: ['ts', 'mts', 'cts'] },
  { name: 'Tsx', extensions: ['tsx'] },
  { name: 'Html', extensions: ['html', 'htm', 'xhtml'] },
  { name: 'Css', extensions: ['css'] },
];

// Other names that ast-grep's rule files use, so that a hint names the right package.
const packagesByAlias = new Map([
  ['c#', 'csharp'],
  ['c++', 'cpp'],
  ['cs', 'csharp'],
  ['golang', 'go'],
  ['kt', 'kotlin'],
  ['py', 'python'],
  ['rb', 'ruby'],
  ['rs', 'rust'],
  ['yml', 'yaml'],
]);

/** ast-grep, loaded on first use. */
export function loadAstGrep(): typeof AstGrep {
  return require('@ast-grep/napi');
}

/** The grammar with this name or extension. `@ast-grep/lang-*` packages are sought from `folders`. */
export function loadGrammar(language: string, folders: string[]): Grammar {
  const grammar = findGrammar(language, folders);
  if (grammar) return grammar;

  throw new ModliftError('missing-grammar', `No grammar for "${language}" is installed.`, {
    hint: suggestRemedy(normalize(language)),
  });
}

function normalize(language: string): string {
  return packagesByAlias.get(language.toLowerCase()) ?? language.toLowerCase();
}

function suggestRemedy(name: string): string {
  if (name === 'vue' || name === 'svelte') return "Name the language of the component's script.";
  if (name === 'scss' || name === 'less') return 'A `css` codemod reads SCSS and Less.';
  return /^[a-z][a-z\d-]*$/.test(name)
    ? `Install it in the project: npm install --save-dev @ast-grep/lang-${name}`
    : 'Built in are javascript, typescript, tsx, html and css; others come as @ast-grep/lang-*.';
}

/** Like `loadGrammar`, but gives nothing when there is none. */
export function findGrammar(language: string, folders: string[]): Grammar | undefined {
  const wanted = normalize(language);
  const builtIn = builtIns.find(
    ({ name, extensions }) => name.toLowerCase() === wanted || extensions.includes(wanted),
  );
  if (builtIn) return builtIn;

  const installed = findInstalled(folders);
  const name = installed.has(wanted)
    ? wanted
    : [...installed].find(([, { extensions }]) => extensions?.includes(wanted))?.[0];
  if (name === undefined) return undefined;

  register(name, installed);
  return { name, extensions: installed.get(name)?.extensions ?? [] };
}

type Installed = Map<string, Registration | (Partial<Registration> & { failure: unknown })>;

const installedByFolders = new Map<string, Installed>();

/** Every grammar package that Node would find from the folders or from modlift; the nearest wins. */
function findInstalled(folders: string[]): Installed {
  const key = folders.join('\0');
  const installed: Installed = installedByFolders.get(key) ?? new Map();
  if (installed.size > 0) return installed;

  const scopes = [...folders, import.meta.dirname]
    .flatMap((folder) => createRequire(resolve(folder, 'x')).resolve.paths('@ast-grep/x') ?? [])
    .map((modules) => join(modules, '@ast-grep'));
  for (const scope of [...new Set(scopes)].filter((folder) => existsSync(folder))) {
    for (const entry of readdirSync(scope).filter((name) => name.startsWith('lang-'))) {
      const name = entry.slice('lang-'.length);
      if (!installed.has(name)) installed.set(name, readRegistration(join(scope, entry)));
    }
  }
  installedByFolders.set(key, installed);
  return installed;
}

function readRegistration(folder: string): Registration | { failure: unknown } {
  try {
    // Spreading calls the `libraryPath` getter, which throws when no parser was built.
    return { ...require(folder) };
  } catch (failure) {
    return { failure };
  }
}

/** ast-grep heeds only the first registration in a process, so that one names every grammar. */
function register(name: string, installed: Installed): void {
  const own = installed.get(name);
  if (own && 'failure' in own) {
    const reason = String((own.failure as Error).message).split('\n')[0];
    throw new ModliftError('missing-grammar', `@ast-grep/lang-${name} does not load: ${reason}`, {
      hint: 'Install it again, and allow its install script, which builds the parser.',
      cause: own.failure,
    });
  }
  if (isRegistered(name)) return;

  const usable = [...installed].filter(([, registration]) => !('failure' in registration));
  loadAstGrep().registerDynamicLanguage(Object.fromEntries(usable) as Record<string, Registration>);
  if (isRegistered(name)) return;
  throw new ModliftError('missing-grammar', `The ${name} grammar was found too late to load.`, {
    hint: `ast-grep loads grammars once in a process. Install @ast-grep/lang-${name} in the project.`,
  });
}

function isRegistered(name: string): boolean {
  try {
    loadAstGrep().parse(name, '');
    return true;
  } catch {
    return false;
  }
}
