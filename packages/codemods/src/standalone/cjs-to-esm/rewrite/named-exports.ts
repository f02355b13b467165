import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { isSettledVariable } from '../analysis/exports.js';
import type { NamedExport } from '../analysis/named-exports.js';
import { COMMONJS_VARIABLES } from '../graph/module.js';
import type { Shape } from '../plan/shapes.js';
import { outerEnd, outerStart, writeAlias, writeBraces, writeProperty } from './code.js';
import type { Editor } from './editor.js';
import type { Imports } from './imports.js';

/** Rewrites `exports.name = value`, and gives the variable that holds the value. */
function rewriteAssignment(entry: NamedExport, imports: Imports, editor: Editor): string {
  const { name, site, value, reads } = entry;
  const { start } = spanOf(site.parent);
  const isVisible = (local: string): boolean =>
    reads.every(({ scope }) => scope.getBinding(local) === site.scope.getBinding(local));

  const variable = isSettledVariable(value) ? value.node.name : imports.variables.get(value.node);
  if (variable && isVisible(variable)) {
    editor.replace({ start, end: spanOf(value.node).start }, 'export { ');
    const rest = { start: spanOf(value.node).end, end: outerEnd(site) };
    editor.replace(rest, `${variable === name ? '' : ` as ${name}`} }`);
    return variable;
  }

  const isOwnName =
    t.isValidIdentifier(name) &&
    ![...COMMONJS_VARIABLES, 'arguments', 'eval'].includes(name) &&
    isVisible(name) &&
    editor.claimTopLevel(name);
  const local = isOwnName ? name : editor.claim(name);
  const keyword = local === name ? 'export const' : 'const';
  editor.replace({ start, end: outerStart(value) }, `${keyword} ${local} = `);
  if (site.node.extra?.parenthesized) {
    editor.replace({ start: spanOf(site.node).end, end: outerEnd(site) }, '');
  }
  if (local !== name) editor.addLast(`export { ${writeAlias(local, name)} }`);
  return local;
}

function rewriteProperty({ name, site, value }: NamedExport, editor: Editor): string {
  const local = (value.node as t.Identifier).name;
  editor.replace(spanOf(site.node), writeAlias(local, name));
  return local;
}

/** Rewrites a file whose exports become separate names. */
export function rewriteNamedExports(
  { exports, named, hasDefault }: Shape & { type: 'named' },
  imports: Imports,
  editor: Editor,
): void {
  const { replacement } = exports;
  if (replacement) {
    const { chain, value } = replacement;
    editor.replace({ start: spanOf(chain.parent).start, end: spanOf(value.node).start }, 'export ');
    editor.replace({ start: spanOf(value.node).end, end: outerEnd(chain) }, '');
  }
  const properties = named.map((entry) => {
    const local = replacement
      ? rewriteProperty(entry, editor)
      : rewriteAssignment(entry, imports, editor);
    entry.reads.forEach((read) => editor.replace(spanOf(read.node), local));
    return writeProperty(entry.name, local);
  });
  if (hasDefault) editor.addLast(`export default ${writeBraces(properties, editor)}`);
}
