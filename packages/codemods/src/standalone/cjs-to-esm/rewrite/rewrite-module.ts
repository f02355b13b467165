import { findRemovalSpan, spanOf } from '../../../syntax/spans.js';
import { keyOf, memberOn } from '../../tree/members.js';
import { isInside } from '../../tree/variables.js';
import { findMainChecks, type MainCheck } from '../analysis/main-checks.js';
import { usesOf, type Module } from '../graph/module.js';
import type { Conversion } from '../plan/plan-conversion.js';
import { writeAlias } from './code.js';
import { createEditor, type Editor } from './editor.js';
import { rewriteImports } from './imports.js';
import { rewriteNamedExports } from './named-exports.js';
import { updateSpecifier, type Places } from './specifiers.js';
import { rewriteValueExport } from './value-export.js';

function rewriteLocations(module: Module, checks: MainCheck[], editor: Editor): void {
  const members = usesOf(module, 'module').flatMap((path) => memberOn(path) ?? []);
  for (const [name, key] of Object.entries({ dirname: 'path', filename: 'filename' })) {
    const uses = [
      ...usesOf(module, `__${name}`),
      ...members.filter(({ node }) => keyOf(node) === key),
    ];
    for (const use of uses) {
      if (checks.some(({ node }) => isInside(use.node, node))) continue;
      editor.replaceNode(use, `import.meta.${name}`);
    }
  }
}

/** Node finds the first file as `require` would: through links, and without its extension. */
function rewriteMainChecks(
  module: Module,
  checks: MainCheck[],
  require: string,
  editor: Editor,
): string[] {
  if (checks.length === 0) return [];
  const name = editor.claim('isMainModule');
  for (const { node, isNegated } of checks) {
    editor.replace(spanOf(node), `${isNegated ? '!' : ''}${name}()`);
  }
  const { indent, semicolon } = editor.style;
  const process = module.script.program.scope.hasOwnBinding('process')
    ? 'globalThis.process'
    : 'process';
  const body = [
    'try {',
    `${indent}return ${require}.resolve(${process}.argv[1]) === import.meta.filename${semicolon}`,
    '} catch {',
    `${indent}return false${semicolon}`,
    '}',
  ];
  return [`\nfunction ${name}() {\n${body.map((line) => `${indent}${line}\n`).join('')}}`];
}

function declareRequire(name: string, editor: Editor): string[] {
  const create = editor.claim('createRequire');
  return [
    `import { ${writeAlias('createRequire', create)} } from ${editor.quote('node:module')}`,
    `const ${name} = ${create}(import.meta.url)`,
  ];
}

/** The new text of a file: as an ES module, or only with the new names of other files. */
export function rewriteModule(module: Module, context: Conversion & Places): string {
  const { text, file, program } = module.script;
  const editor = createEditor(module);
  const shape = context.shapes.get(module);
  const moved = module.requests.filter(
    (request) => shape && request.kind === 'require' && !context.kept.has(request),
  );
  for (const request of module.requests) {
    if (!moved.includes(request)) updateSpecifier(request, editor, context);
  }
  if (!shape) return editor.toString();

  for (const directive of file.program.directives) {
    if (directive.value.value !== 'use strict') continue;
    editor.replace(findRemovalSpan(text, spanOf(directive)), '');
  }
  const imports = rewriteImports(moved, editor, context);
  const checks = findMainChecks(module);
  rewriteLocations(module, checks, editor);

  const require = program.scope.hasOwnBinding('require') ? editor.claim('require') : 'require';
  const needsRequire = checks.length > 0 || usesOf(module, 'require').length > moved.length;
  const preamble = [
    ...(needsRequire ? declareRequire(require, editor) : []),
    ...rewriteMainChecks(module, checks, require, editor),
  ];
  if (shape.type === 'named') rewriteNamedExports(shape, imports, editor);
  else preamble.push(...rewriteValueExport(module, shape, imports, editor));

  const first = file.program.body.find((statement) => !imports.statements.has(statement));
  if (first && preamble.length > 0) {
    [...preamble, ''].forEach((code) => editor.addBefore(first, code));
  }
  return editor.toString();
}
