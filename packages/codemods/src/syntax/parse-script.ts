import { parse, type ParserPlugin } from '@babel/parser';
import { NodePath } from '@babel/traverse';
import type { File, Program } from '@babel/types';

/** A parsed JavaScript or TypeScript file. Nodes carry offsets into `text`; paths carry scopes. */
export interface Script {
  path: string;
  text: string;
  file: File;
  program: NodePath<Program>;
}

const PROPOSALS: ParserPlugin[] = [
  'decorators-legacy',
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'exportDefaultFrom',
];

export function isScriptPath(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(path);
}

export function isTypeScriptPath(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path);
}

function listDialects(path: string): ParserPlugin[][] {
  if (path.endsWith('.tsx')) return [['typescript', 'jsx']];
  if (!isTypeScriptPath(path)) return [['jsx'], ['jsx', 'flow']];
  return [[['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }]]];
}

function parseFile(text: string, path: string): File {
  const errors: unknown[] = [];
  for (const dialect of listDialects(path)) {
    try {
      return parse(text, {
        sourceType: /\.m[jt]s$/.test(path) ? 'module' : 'unambiguous',
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        plugins: [...dialect, ...PROPOSALS],
      });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

/**
 * Parses a module or a sloppy script, with JSX, Flow or TypeScript as the path suggests.
 * Throws a `SyntaxError`, with a `loc` where the parser gives one.
 */
export function parseScript(text: string, path: string): Script {
  const file = parseFile(text, path);
  const hub = {
    getCode: () => text,
    getScope: () => undefined,
    addHelper: () => undefined,
    buildError: (node: File, message: string) =>
      Object.assign(new SyntaxError(message), { loc: node.loc?.start }),
  };
  const options = { hub, parentPath: null, parent: file, container: file, key: 'program' };
  const program = NodePath.get<File, 'program'>(options as never);
  program.setContext();
  return { path, text, file, program };
}
