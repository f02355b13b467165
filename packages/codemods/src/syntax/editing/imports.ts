import type { NodePath } from '@babel/traverse';
import { findCalls } from '../find-nodes.js';
import { argumentsOf, calleeOf, childOf, childrenOf, stringOf } from '../nodes.js';
import type { Script } from '../parse-script.js';
import { scriptOf } from '../project/scripts.js';
import { spanOf } from '../spans.js';
import { type Editor, quoteFor, styleOf } from './editor.js';
import { sourceOf } from './outer-span.js';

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
  const isModule = script.program.node.sourceType === 'module' || /\.(m?ts|tsx)$/.test(script.path);
  const areTypes = /^\{ type \w+ \}$/.test(names);
  if (areTypes)
    return `import type ${names.replace('type ', '')} from ${quoteFor(path, module)}${semicolon}`;
  if (isModule) return `import ${names} from ${quoteFor(path, module)}${semicolon}`;
  const pattern = names.replace(/^\* as /, '').replaceAll(' as ', ': ');
  return `const ${pattern} = require(${quoteFor(path, module)})${semicolon}`;
}

function isImportStatement(statement: NodePath): boolean {
  if (statement.isImportDeclaration()) return statement.node.specifiers.length > 0;
  const isRequire = (declarator: NodePath): boolean =>
    /^require\([^()]*\)$/.test(sourceOf(childOf(declarator, 'init') ?? declarator));
  return statement.isVariableDeclaration() && statement.get('declarations').every(isRequire);
}

/** Adds statements after a file's first run of imports, or else before its first statement. */
export function insertImport(editor: Editor, script: Script, lines: string[]): void {
  const body = childrenOf(script.program, 'body');
  const first = body[0] as NodePath;
  const end = body.findIndex((statement) => !isImportStatement(statement));
  const anchor = (end === -1 ? body : body.slice(0, end)).at(-1);
  if (anchor) return editor.insertAfter(anchor, lines);

  const comment = first.node.leadingComments?.at(-1);
  const isAttached = comment?.loc?.end.line === (first.node.loc?.start.line ?? 0) - 1;
  const isPragma =
    /^\W*(@(ts-(no)?check|flow|jsx|jest|vitest|license)|eslint-disable\s|copyright)/i;
  const documentsFirst = comment && isAttached && !isPragma.test(comment.value);
  const { start } = spanOf(documentsFirst ? comment : first.node);
  const gap = first.isImportDeclaration() ? '' : '\n';
  editor.draft(first).appendLeft(start, `${lines.join('\n')}\n${gap}`);
}
