import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Modules } from './compile-ahead.js';
import { compileAt } from './compile-at.js';
import { compileSync, findSpecifiers, importMeta, type Compiled } from './compile.js';
import { Packages } from './packages.js';
import { isBuiltIn, resolveNeighbour, resolveProvided } from './resolve.js';

export type Exports = Record<string, unknown>;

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
  readonly #packages = new Packages();
  readonly #prepared = new Set<string>();

  constructor(compiled: Modules) {
    this.#compiled = compiled;
  }

  async import(location: string): Promise<Exports> {
    if (isBuiltIn(location)) return { ...(await import(pathToFileURL(location).href)) };
    const path = realpathSync(location);
    this.#compile(path);
    await this.#prepare(path);
    try {
      return toExports(this.#requireSource(path));
    } catch (error) {
      // Imports come first in a module, so none of its own code runs twice.
      await this.#packages.recoverFrom(error);
      return this.import(location);
    }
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
      else await this.#packages.prepare(specifier, path);
    }
    if (compiled.isAsync) await this.#evaluate(path);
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
      return neighbour
        ? this.#requireSource(neighbour)
        : this.#packages.require(specifier, importer);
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
      const done = compileAt(path, body, Object.keys(scope)).apply(
        module.exports,
        Object.values(scope),
      );
      // `export` replaces `module.exports`, and `exports.parser = …` beside it must not be lost.
      if (module.exports !== scope.exports && Object(module.exports).__esModule) {
        Object.assign(module.exports, scope.exports);
      }
      return done;
    } catch (error) {
      this.#instances.delete(path);
      throw error;
    }
  }
}
