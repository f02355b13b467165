import type { NodePath } from '@babel/traverse';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findOrigins } from '../../../syntax/flow/create-flow.js';
import type { Flow } from '../../../syntax/flow/flow.js';
import { followConstant } from '../../../syntax/nodes.js';
import type { ExpressProject, MethodCall } from '../express-project.js';
import { sketchFilePath, UNKNOWN } from '../values/file-paths.js';
import { addOptions, addOptionsBefore, findOption, findOptionObjects } from '../values/options.js';
import { allowDotFiles, decidesDotFiles, renameOldOptions } from './old-options.js';

const DOT_FOLDER = /(^|[\\/])\.[^./\\][^/\\]*[\\/]/;
const FROM_URL = /\.(params(\[0\]|\.splat|\.\w+ \?\? \[\])|path\b(?!\.)|url\b|originalUrl\b)/;

function isCallback(flow: Flow, arg: NodePath | undefined): arg is NodePath {
  return arg !== undefined && findOrigins(flow, arg).some((path) => path.isFunction());
}

/** Where the options are, or would go: `download` may take a file name before them. */
function findOptionsIndex(flow: Flow, { name, args: [, second] }: MethodCall): number {
  if (name === 'sendFile' || !second || isCallback(flow, second)) return 1;
  return findOptionObjects(flow, second).length > 0 ? 1 : 2;
}

/** Express 5 refuses a path with a dot folder anywhere in it, such as the one the app is deployed in. */
export function keepSentDotFolders({ flow }: ExpressProject, use: MethodCall): void {
  const { call, args, editor } = use;
  const [file] = args;
  if (!file || args.some((arg) => arg.isSpreadElement())) return;
  const index = findOptionsIndex(flow, use);
  const callback = isCallback(flow, args[index]) ? args[index] : undefined;
  const options = callback ? undefined : args[index];

  const sketch = sketchFilePath(flow, file);
  const name = sketch.split(/[\\/]/).at(-1) ?? '';
  const hasRoot = findOption(flow, options, 'root') ?? findOption(flow, options, 'from');
  const mayHaveDotFolder = DOT_FOLDER.test(sketch) || !hasRoot;
  const isOrdinaryFile = /^[^.]/.test(name) && !name.includes(UNKNOWN);
  const areOptionsKnown = !options || findOptionObjects(flow, options).length > 0;
  const isSettled = decidesDotFiles(flow, options);

  if (!isSettled && mayHaveDotFolder && isOrdinaryFile && areOptionsKnown) {
    const add = (item: string): void =>
      callback
        ? addOptionsBefore(editor, callback, [item])
        : addOptions(editor, call, index, [item]);
    return allowDotFiles(flow, editor, options, add, call);
  }
  renameOldOptions(flow, editor, options);
  if (!isSettled && (DOT_FOLDER.test(sketch) || FROM_URL.test(sourceOf(followConstant(file))))) {
    editor.warn(
      call,
      'Express 5 answers 404 when this path has a dot folder in it, which Express 4 allowed.',
      "Move the folder into the `root` option. `dotfiles: 'allow'` works too, but also serves dot files.",
    );
  }
}
