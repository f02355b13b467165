import type { NodePath } from '@babel/traverse';
import type { SupportFunction } from '../../../syntax/editing/support-functions.js';
import { argumentsOf, type Call, childOf } from '../../../syntax/nodes.js';
import type { ExpressProject } from '../express-project.js';
import { sketchFilePath } from '../values/file-paths.js';
import { addOptions, findOption, findOptionObjects } from '../values/options.js';
import { allowDotFiles, decidesDotFiles, renameOldOptions } from './old-options.js';

const HANDLER = "import('express').Handler";

/** The pattern is a last segment that starts with a dot, however it and its separator are spelled. */
const BODY = String.raw`{
  const dotFile = /(\/|\\|%2f|%5c)(\.|%2e)[^/]*$/i;
  return (req, res, next) => (dotFile.test(req.path) ? next() : serve(req, res, next));
}`;

const HIDE_DOT_FILES: SupportFunction = {
  name: 'hideDotFiles',
  file: 'hide-dot-files',
  comment:
    'Serves dot folders, such as .well-known, but no dot files, such as .env, as Express 4 did.',
  code: { javaScript: `(serve) ${BODY}`, typeScript: `(serve: ${HANDLER}): ${HANDLER} ${BODY}` },
};

function canGuard({ flow }: ExpressProject, options: NodePath | undefined): boolean {
  if (options && findOptionObjects(flow, options).length === 0) return false;
  const fallthrough = findOption(flow, options, 'fallthrough');
  return !fallthrough || Boolean(childOf(fallthrough, 'value')?.isBooleanLiteral({ value: true }));
}

/**
 * No value of `dotfiles` does what Express 4 did by default: `ignore` hides `.well-known/`, and
 * `allow` gives `.env` away. So the middleware allows them, behind a guard against dot files.
 */
export function keepStaticDotFolders(express: ExpressProject, calls: Call[]): void {
  const { flow, editor, support } = express;
  for (const call of calls) {
    const [root, options] = argumentsOf(call);
    const isPackage = root && sketchFilePath(flow, root).includes('node_modules');
    const isSettled = !root || isPackage || decidesDotFiles(flow, options);
    if (isSettled || !canGuard(express, options)) {
      renameOldOptions(flow, editor, options);
      if (isSettled) continue;
      editor.warn(
        call,
        'Express 5 answers 404 for files in dot folders, such as .well-known, which Express 4 served.',
        'Give each such folder an `express.static` of its own.',
      );
      continue;
    }

    editor.wrap(call, `${support.use(call, HIDE_DOT_FILES)}(`, ')');
    allowDotFiles(flow, editor, options, (item) => addOptions(editor, call, 1, [item]), call);
  }
}
