import { parseSync } from 'oxc-parser';

/** The specifiers that a module imports, early or late. Those inside its strings do not count. */
export function listImports(path, text) {
  const { staticImports, staticExports, dynamicImports } = parseSync(path, text).module;
  return [
    ...staticImports.map((it) => it.moduleRequest.value),
    ...staticExports.flatMap((it) => it.entries.map((entry) => entry.moduleRequest?.value)),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => {
      return /^'(.+)'$/.exec(text.slice(start, end))?.[1];
    }),
  ].filter(Boolean);
}

/** `@scope/name` for `@scope/name/part`. */
export const toPackage = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
