import { kind } from '../../src/kinds/code/index.js';

/** Runs a transform, or a module's exports, on one text. Gives `{ code, stats, reports }`. */
export async function runTransform(
  codemod,
  text,
  { language = 'js', options = {}, ...settings } = {},
) {
  const exports = typeof codemod === 'function' ? { default: codemod } : codemod;
  const transformer = await kind(exports, { path: 'codemod.js', version: '1.0.0' }, settings);
  const [stats, reports] = [[], []];
  const result = await transformer.transform(
    { path: `/project/file.${language}`, text, language },
    {
      cwd: '/project',
      options,
      stats: (...args) => stats.push(args),
      report: (message) => reports.push(message),
    },
  );
  return { ...result, stats, reports };
}

/** A transform that parses, lets `edit` change the tree, and prints. */
export function editing(edit, printOptions) {
  return (file, { j }) => {
    const root = j(file.source);
    edit(root, j);
    return root.toSource(printOptions);
  };
}
