import type { NodePath } from '@babel/traverse';
import { styleOf } from '../../../syntax/editing/editor.js';
import { claimName } from '../../../syntax/editing/names.js';
import { argumentsOf, type Call, childOf, childrenOf } from '../../../syntax/nodes.js';
import { isTypeScriptPath, type Script } from '../../../syntax/parse-script.js';
import { scriptOf } from '../../../syntax/project/scripts.js';
import type { ExpressProject } from '../express-project.js';
import { sketchFilePath } from '../values/file-paths.js';
import { addOptions, findOption, findOptionObjects } from '../values/options.js';
import { allowDotFiles, decidesDotFiles, renameOldOptions } from './old-options.js';

/** A last segment that starts with a dot, however it and the separator before it are spelled. */
const DOT_FILE = String.raw`/(\/|\\|%2f|%5c)(\.|%2e)[^/]*$/i`;

function formatGuard(at: NodePath, name: string): string[] {
  const { indent, semicolon, quote } = styleOf(at);
  const type = `import(${quote}express${quote}).RequestHandler`;
  const signature = isTypeScriptPath(scriptOf(at).path) ? `(serve: ${type}): ${type}` : '(serve)';
  return [
    '',
    '// Serves dot folders, such as .well-known, but no dot files, such as .env, as Express 4 did.',
    `function ${name}${signature} {`,
    `${indent}const dotFile = ${DOT_FILE}${semicolon}`,
    `${indent}return (req, res, next) => (dotFile.test(req.path) ? next() : serve(req, res, next))${semicolon}`,
    '}',
  ];
}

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
  const { flow, editor } = express;
  const guards = new Map<Script, string>();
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

    const script = scriptOf(call);
    const guard = guards.get(script) ?? claimName(editor, call, 'hideDotFiles');
    guards.set(script, guard);
    editor.wrap(call, `${guard}(`, ')');
    allowDotFiles(flow, editor, options, (item) => addOptions(editor, call, 1, [item]), call);
  }

  for (const [{ program }, name] of guards) {
    const last = childrenOf(program, 'body').at(-1) as NodePath;
    editor.insertAfter(last, formatGuard(last, name));
  }
}
