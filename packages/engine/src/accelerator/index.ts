import type { ASTPath, Collection, Parser } from 'jscodeshift';
import { jscodeshift, load } from '../kinds/code/libraries.js';
import { asksForReformat } from '../kinds/code/print/options.js';
import { canSearch, search } from './find.js';
import { assertParses, parse, releaseTree } from './parse.js';
import { cannotMatch } from './words.js';

type Find = (this: Collection, type: unknown, filter?: unknown) => Collection;

const { fromPaths } = load('./src/Collection.js') as {
  fromPaths(paths: ASTPath[], parent?: Collection, type?: unknown): Collection;
};
const finds = Object.getPrototypeOf(fromPaths([])).find.typedRegistrations as { Node: Find };
const plainFind = finds.Node;

/** The shortcuts mirror the insides of these releases. With any other, the plain path is taken. */
const isKnown =
  load('./package.json').version === '17.4.1' && load('recast/package.json').version === '0.23.21';

/** The roots whose tree nobody has asked for yet. */
const unparsed = new WeakMap<Collection, { text: string; wasSearched: boolean }>();
let running = 0;

finds.Node = function (type, filter) {
  if (running === 0 || !isKnown || !canSearch(type)) return plainFind.call(this, type, filter);
  const root = unparsed.get(this);
  if (root && cannotMatch(root.text, String(type), filter)) {
    root.wasSearched = true;
    return fromPaths([], this, type);
  }
  return fromPaths(
    this.paths().flatMap((path) => search(path, String(type), filter)),
    this,
    type,
  );
};

/** `j(text)`, parsed only when a search might find something or the tree is reached another way. */
export function parseLate(text: string, parser: Parser): Collection {
  // recast turns these into line feeds before it parses, so the text no longer stands for the tree.
  if (!isKnown || /[\r\u2028\u2029]/.test(text)) return jscodeshift(text, { parser });
  // A codemod may count on `j(text)` to throw, and a broken file has to be reported.
  assertParses(text, parser);

  const root = fromPaths([], undefined, 'File');
  const state = { text, wasSearched: false };
  unparsed.set(root, state);

  const settle = (paths: ASTPath[]) => {
    unparsed.delete(root);
    Object.defineProperty(root, '__paths', { value: paths, writable: true });
    return paths;
  };
  const open = () => {
    const paths = jscodeshift(parse(text, parser)).paths();
    // The searches that were skipped would have filled in the nodes' default fields.
    if (state.wasSearched && paths[0]) search(paths[0], 'File');
    return settle(paths);
  };
  const toSource: Collection['toSource'] = (options) =>
    unparsed.has(root) && !asksForReformat(options)
      ? text
      : Object.getPrototypeOf(root).toSource.call(root, options);

  // Every way from a collection to its nodes leads through `__paths`.
  return Object.defineProperties(root, {
    __paths: { get: open, set: settle },
    toSource: { value: toSource, writable: true, configurable: true },
  });
}

/** Runs one transform on one file with the shortcuts on. */
export async function withAccelerator(transform: () => unknown): Promise<unknown> {
  running++;
  try {
    return await transform();
  } finally {
    if (--running === 0) releaseTree();
  }
}
