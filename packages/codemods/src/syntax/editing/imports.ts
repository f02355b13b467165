import type { NodePath } from '@babel/traverse';
import { findCalls } from '../find-nodes.js';
import { argumentsOf, calleeOf, childrenOf, stringOf } from '../nodes.js';
import type { Script } from '../parse-script.js';
import { scriptOf } from '../project/scripts.js';
import { spanOf } from '../spans.js';
import { type Editor, quoteFor, styleOf } from './editor.js';

/** The strings that name a module in a script's imports, re-exports and `require` calls. */
export function findSpecifiers(script: Script): NodePath[] {
  const imported = childrenOf(script.program, 'body').map((it) => it.get('source') as NodePath);
  const required = findCalls(script)
    .filter((call) => calleeOf(call).isIdentifier({ name: 'require' }) || calleeOf(call).isImport())
    .flatMap((call) => argumentsOf(call).slice(0, 1));
  return [...imported, ...required].filter(({ node }) => stringOf(node) !== undefined);
}

/** A statement that loads a module as a node's file does: `names` is like `x` or `{ a, b as c }`. */
export function formatImport(path: NodePath, names: string, module: string): string {
  const script = scriptOf(path);
  const { semicolon } = styleOf(path);
  const isModule = script.program.node.sourceType === 'module' || /\.m?tsx?$/.test(script.path);
  if (isModule) return `import ${names} from ${quoteFor(path, module)}${semicolon}`;
  const pattern = names.replace(/^\* as /, '').replaceAll(' as ', ': ');
  return `const ${pattern} = require(${quoteFor(path, module)})${semicolon}`;
}

/** Adds a statement after the one that loads `neighbour`, or else before the file's first. */
export function insertImport(
  editor: Editor,
  path: NodePath,
  line: string,
  neighbour: RegExp,
): void {
  const script = scriptOf(path);
  const anchor = findSpecifiers(script)
    .filter(({ node }) => neighbour.test(stringOf(node) ?? ''))
    .map((specifier) => specifier.getStatementParent())
    .find((statement) => statement?.parent.type === 'Program');
  if (anchor) return editor.insertAfter(anchor, [line]);
  const first = childrenOf(script.program, 'body')[0] as NodePath;
  const comment = first.node.leadingComments?.at(-1);
  const documentsFirst = comment?.loc?.end.line === (first.node.loc?.start.line ?? 0) - 1;
  const isHeader = first.isImportDeclaration() || comment?.start === 0;
  const { start } = spanOf(comment && documentsFirst && !isHeader ? comment : first.node);
  editor.draft(path).appendLeft(start, first.isImportDeclaration() ? `${line}\n` : `${line}\n\n`);
}
