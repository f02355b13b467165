import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { isWriteTarget, keyOf } from '../../tree/members.js';
import { isSettledVariable, type Exports, type Replacement } from '../analysis/exports.js';
import type { Module } from '../graph/module.js';
import type { Shape } from '../plan/shapes.js';
import { outerEnd, outerStart, writeAlias, writeBraces, writeProperty } from './code.js';
import { nameAfter, type Editor } from './editor.js';
import type { Imports } from './imports.js';

/** Puts `prefix` in place of all that comes before the value in `module.exports = value`. */
function replaceChain({ chain, last, value }: Replacement, prefix: string, editor: Editor): void {
  const isStatement = chain.key === 'expression';
  const { start } = spanOf(isStatement ? chain.parent : chain.node);
  editor.replace({ start, end: outerStart(value) }, prefix);
  const end = isStatement ? outerEnd(chain) : spanOf(chain.node).end;
  editor.replace({ start: spanOf(last.node).end, end }, '');
}

/** `export default value`. A function or class turns into a declaration there, which may clash. */
function exportInPlace(replacement: Replacement, text: string, editor: Editor): void {
  const { value, chain } = replacement;
  const { node } = value;
  const startsLikeOne = /^(async\s+)?(function|class)\b/.test(text.slice(outerStart(value)));
  const isOne = t.isFunctionExpression(node) || t.isClassExpression(node);
  const declares = startsLikeOne && isOne && (!node.id || editor.claimTopLevel(node.id.name));
  const isWrapped = startsLikeOne && !declares;

  replaceChain(replacement, isWrapped ? 'export default (' : 'export default ', editor);
  const rest = { start: outerEnd(chain), end: spanOf(chain.parent).end };
  if (isWrapped) editor.insert(spanOf(node).end, ')');
  if (declares && rest.end - rest.start === 1) editor.replace(rest, '');
}

/** The variable that already holds the exported value, if every reference can see it. */
function findHolder({ replacement, references }: Exports, imports: Imports): string | undefined {
  if (!replacement) return undefined;
  const { chain, value } = replacement;
  const id = t.isVariableDeclarator(chain.parent) ? chain.parent.id : undefined;
  const own = isSettledVariable(value) ? value.node.name : imports.variables.get(value.node);
  const name = t.isIdentifier(id) && chain.scope.getBinding(id.name)?.constant ? id.name : own;
  const isVisible = ({ scope }: NodePath): boolean =>
    scope.getBinding(name ?? '') === chain.scope.getBinding(name ?? '');
  return references.every(isVisible) ? name : undefined;
}

/** Gives `module.exports` and `exports` a variable each, as they may come to differ. */
function declareBoth(references: NodePath[], name: string, editor: Editor): string[] {
  const keywordFor = (paths: NodePath[]): string => (paths.some(isWriteTarget) ? 'let' : 'const');
  const bare = references.filter((path) => path.isIdentifier());
  const members = references.filter((path) => !path.isIdentifier());
  const declarations = [`${keywordFor(members)} ${name} = {}`];
  members.forEach((path) => editor.replaceNode(path, name));
  if (bare.length === 0) return declarations;

  const alias = editor.claim(`${name}Exports`);
  bare.forEach((path) => editor.replaceNode(path, alias));
  return [...declarations, `${keywordFor(bare)} ${alias} = ${name}`];
}

/** The top-level variables that an exported object literal hands out, by key. */
function findVariables({ replacement, references }: Exports): Map<string | undefined, string> {
  const value = replacement?.value;
  const properties = value?.isObjectExpression() ? value.get('properties') : [];
  const keys = properties.map(({ node }) => keyOf(node));
  const isPlain = !keys.includes(undefined) && new Set(keys).size === keys.length;
  if (!isPlain || references.length > 0 || replacement?.chain.key !== 'expression') {
    return new Map();
  }
  return new Map(
    properties.flatMap((property) => {
      const variable = property.get('value') as NodePath;
      return isSettledVariable(variable) ? [[keyOf(property.node), variable.node.name]] : [];
    }),
  );
}

function exportNames(names: string[], holder: string, shape: Exports, editor: Editor): void {
  const variables = findVariables(shape);
  const [direct, aliased, exported]: [string[], string[], string[]] = [[], [], []];
  for (const name of names) {
    const key = t.isValidIdentifier(name, false) ? name : editor.quote(name);
    const isOwnName = t.isValidIdentifier(name) && !/^(require|arguments|eval)$/.test(name);
    if (variables.has(name)) exported.push(writeAlias(variables.get(name) as string, key));
    else if (isOwnName && editor.claimTopLevel(name)) direct.push(name);
    else {
      const local = editor.claim(`_${t.toIdentifier(name).replace(/^_+/, '')}`);
      aliased.push(writeProperty(key, local));
      exported.push(writeAlias(local, key));
    }
  }
  if (direct.length > 0) editor.addLast(`export const ${writeBraces(direct, editor)} = ${holder}`);
  if (aliased.length > 0) editor.addLast(`const ${writeBraces(aliased, editor)} = ${holder}`);
  if (exported.length > 0) editor.addLast(`export ${writeBraces(exported, editor)}`);
}

/** Rewrites a file whose exports stay one value. Gives the declarations that must come first. */
export function rewriteValueExport(
  module: Module,
  { exports, names, isRequired }: Shape & { type: 'value' },
  imports: Imports,
  editor: Editor,
): string[] {
  const { replacement, references, isOneObject } = exports;
  const isStatement = replacement?.chain.key === 'expression';
  const variables = findVariables(exports);
  const needsHolder =
    references.length > 0 || isRequired || names.some((name) => !variables.has(name));
  if (isStatement && !needsHolder) {
    exportInPlace(replacement, module.script.text, editor);
    exportNames(names, '', exports, editor);
    return [];
  }

  const existing = findHolder(exports, imports);
  const holder = existing ?? editor.claim(nameAfter(module.path));
  const declarations = isOneObject ? [] : declareBoth(references, holder, editor);
  if (isOneObject) references.forEach((path) => editor.replaceNode(path, holder));

  if (!replacement) {
    if (references.length === 0) editor.addLast(`const ${holder} = {}`);
    else if (isOneObject) declarations.push(`const ${holder} = {}`);
  } else if (isStatement) {
    replaceChain(replacement, existing ? 'export default ' : `const ${holder} = `, editor);
  } else {
    replaceChain(replacement, existing ? '' : `${holder} = `, editor);
    if (!existing) declarations.push(`let ${holder}`);
  }
  if (!isStatement || !existing) editor.addLast(`export default ${holder}`);
  exportNames(names, holder, exports, editor);
  if (isRequired) editor.addLast(`export { ${holder} as ${editor.quote('module.exports')} }`);
  return declarations;
}
