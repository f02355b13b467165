import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction, constants } from 'node:vm';
import type { Modules } from './compile-ahead.js';
import { compileSync, findSpecifiers, importMeta, type Compiled } from './compile.js';
import { isBuiltIn, resolveNeighbour, resolveProvided } from './resolve.js';

export type Exports = Record<string, unknown>;

/** Compiles the body of a function that seems, in stack traces and to `import()`, to be in a file. */
function compileAt(path: string, body: string, parameters: string[] = []) {
  return compileFunction(body, parameters, {
    filename: path,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  });
}

function isImportOnly(specifier: string, importer: string): boolean {
  try {
    createRequire(importer).resolve(specifier);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED';
  }
}

/** CommonJS has its whole `module.exports` as the default export, unless it names another. */
function toExports(value: unknown): Exports {
  const exports = Object(value) as Exports;
  return exports.__esModule || 'default' in exports
    ? { ...exports }
    : { ...exports, default: value };
}

/**
 * Evaluates source files of any dialect, each once, and leaves installed packages to Node.
 * Each loader has its own instances of those files, and Node's own loader is left as it is.
 */
export class Loader {
  readonly #compiled: Modules;
  readonly #instances = new Map<string, { exports: unknown }>();
  readonly #imported = new Map<string, unknown>();
  readonly #prepared = new Set<string>();

  constructor(compiled: Modules) {
    this.#compiled = compiled;
  }

  async import(location: string): Promise<Exports> {
    if (isBuiltIn(location)) return { ...(await import(pathToFileURL(location).href)) };
    const path = realpathSync(location);
    this.#compile(path);
    await this.#prepare(path);
    return toExports(this.#requireSource(path));
  }

  #compile(path: string): Compiled {
    const compiled = this.#compiled.get(path) ?? compileSync(path, readFileSync(path, 'utf8'));
    this.#compiled.set(path, compiled);
    return compiled;
  }

  /** Loads what `require` could not wait for: async modules, and packages that only ESM can import. */
  async #prepare(path: string): Promise<void> {
    const compiled = this.#compiled.get(path);
    if (!compiled || this.#prepared.has(path)) return;
    this.#prepared.add(path);

    for (const specifier of findSpecifiers(compiled)) {
      const neighbour = resolveNeighbour(specifier, path);
      if (neighbour) await this.#prepare(neighbour);
      else if (isImportOnly(specifier, path)) await this.#importPackage(specifier, path);
    }
    if (compiled.isAsync) await this.#evaluate(path);
  }

  async #importPackage(specifier: string, importer: string): Promise<void> {
    try {
      const namespace = await compileAt(importer, 'return import(name)', ['name'])(specifier);
      this.#imported.set(`${importer}\0${specifier}`, { ...namespace, __esModule: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    }
  }

  #requireSource(path: string): unknown {
    if (!this.#instances.has(path)) this.#evaluate(path);
    return this.#instances.get(path)?.exports;
  }

  #createRequire(importer: string): NodeJS.Require {
    const native = createRequire(importer);
    const locate = (specifier: string) =>
      resolveNeighbour(specifier, importer) ?? resolveProvided(specifier, importer) ?? specifier;

    const require = (specifier: string): unknown => {
      const neighbour = resolveNeighbour(specifier, importer);
      if (neighbour) return this.#requireSource(neighbour);
      return this.#imported.get(`${importer}\0${specifier}`) ?? native(locate(specifier));
    };
    const resolve = (specifier: string, options?: { paths?: string[] }) =>
      native.resolve(options ? specifier : locate(specifier), options);
    return Object.assign(require, native, { resolve: Object.assign(resolve, native.resolve) });
  }

  #evaluate(path: string): unknown {
    const { code, isAsync } = this.#compile(path);
    const require = this.#createRequire(path);
    const module = { exports: {}, id: path, filename: path, require };
    const url = pathToFileURL(path).href;
    const scope = {
      exports: module.exports,
      require,
      module,
      __filename: path,
      __dirname: dirname(path),
      [importMeta]: {
        url,
        filename: path,
        dirname: dirname(path),
        resolve: (specifier: string) =>
          new URL(
            /^[./]|^\w+:/.test(specifier) ? specifier : pathToFileURL(require.resolve(specifier)),
            url,
          ).href,
      },
    };

    // In a function of its own, ESM is free to declare `require` or `__dirname` itself.
    const body = `return (${isAsync ? 'async ' : ''}() => {${code.replace(/^\uFEFF?#!/, '//')}\n})()`;
    this.#instances.set(path, module);
    try {
      return compileAt(path, body, Object.keys(scope)).apply(module.exports, Object.values(scope));
    } catch (error) {
      this.#instances.delete(path);
      throw error;
    }
  }
}
