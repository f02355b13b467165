/** The version that Express 4 matches paths with. It has no types of its own. */
declare module 'path-to-regexp' {
  export default function pathToRegexp(
    path: string,
    keys: { name: string | number }[],
    options: { end: boolean; strict: boolean; sensitive: boolean },
  ): RegExp;
}
