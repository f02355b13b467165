import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { indentAt, spanOf } from '../../../syntax/spans.js';
import type { Editor } from './editor.js';

/**
 * Splits `var a = require('a'), b = 1` into statements. `imported` has the declarators that are
 * imports now, and `leads` the imports that must stand above a declarator.
 */
export function splitDeclaration(
  { node, hub }: NodePath<t.VariableDeclaration>,
  imported: Set<t.Node>,
  leads: Map<t.Node, string[]>,
  editor: Editor,
): void {
  const text = hub.getCode() ?? '';
  const { start } = spanOf(node);
  const lineBreak = `\n${indentAt(text, start)}`;
  node.declarations.forEach((declarator, index) => {
    const previous = node.declarations[index - 1];
    const keyword = imported.has(declarator) ? 'import' : node.kind;
    const gap = { start: previous ? spanOf(previous).end : start, end: spanOf(declarator).start };
    const lead = leads.get(declarator) ?? [];
    if (!previous) {
      lead.forEach((code) => editor.addBefore(node, code));
      if (keyword === 'import') editor.replace(gap, 'import ');
    } else if (keyword === 'import' || imported.has(previous) || lead.length > 0) {
      const { semicolon } = editor.style;
      const above = lead.map((code) => code + semicolon + lineBreak).join('');
      const comments = text
        .slice(gap.start, gap.end)
        .replace(/\/\/.*|\/\*[^]*?\*\/|,/g, (match) => (match === ',' ? '' : match))
        .replace(/\n[ \t]*/g, lineBreak);
      const between = /\n\s*$/.test(comments) ? comments : comments.trimEnd() + lineBreak;
      editor.overwrite(gap, `${semicolon}${between}${above}${keyword} `);
    }
  });
}
