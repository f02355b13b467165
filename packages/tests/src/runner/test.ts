import { test as nodeTest } from 'node:test';

type TestBody = () => unknown;

/** The options that `node:test` and Vitest both know. */
export interface TestOptions {
  only?: boolean;
  skip?: boolean;
  timeout?: number;
}

type Register = (name: string, options: TestOptions, body: TestBody) => unknown;

/**
 * Vitest puts its API on this global, for `import.meta.vitest`. Its environment variables would not
 * do: a `node --test` that a Vitest test starts inherits them.
 */
function findVitest(): Register | undefined {
  return (Reflect.get(globalThis, '__vitest_index__') as { test: Register } | undefined)?.test;
}

/** Declares a test: with Vitest when Vitest runs the file, else with `node:test`. */
export function test(name: string, body: TestBody): void;
export function test(name: string, options: TestOptions, body: TestBody): void;
export function test(name: string, ...rest: [TestBody] | [TestOptions, TestBody]): void {
  const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
  const register = findVitest() ?? (nodeTest as Register);
  register(name, options, body);
}
