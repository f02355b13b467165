import pathToRegexp from 'path-to-regexp';

/** How a router matches a path. `end` is false for `use`, which matches the start of a URL. */
export interface Matching {
  end: boolean;
  strict: boolean;
  sensitive: boolean;
}

const TOKENS = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\((?!\?)/g;

/**
 * The expression that Express 4 made of a path, as a literal whose groups are named after the
 * parameters. Gives nothing if Express 5 could not number or name the groups alike.
 */
export function formatRegExp(path: string, matching: Matching): string | undefined {
  try {
    const keys: { name: string | number }[] = [];
    const { source, flags } = pathToRegexp(path, keys, matching);
    const named = source.replace(TOKENS, (token) => {
      // Express 5 counts every opening parenthesis as a group, escaped or not.
      if (token !== '(') return token.replace(/\\?\(/g, String.raw`\x28`);
      const name = keys.shift()?.name;
      return typeof name === 'string' ? `(?<${name}>` : token;
    });
    const plain = named.replace(/\(\?:(\\[/.]\(\?<\w+>[^()]*\))\)(?![?*+{])/g, '$1');
    return String(new RegExp(plain, flags));
  } catch {
    return undefined;
  }
}
