import { quoteFor } from '../../../syntax/editing/editor.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { findExportName } from '../../../syntax/flow/create-flow.js';
import { nameOf } from '../../../syntax/flow/modules.js';
import { bindingOf, isMember, stringOf } from '../../../syntax/nodes.js';
import { findSpecifiers } from '../../../syntax/editing/imports.js';
import type { Script } from '../../../syntax/parse-script.js';
import { spanOf } from '../../../syntax/spans.js';
import {
  defineReactCodemod,
  findApiUses,
  findTakenNames,
  type ReactProject,
  replaceUse,
} from '../react-project.js';

interface Move {
  from: string;
  name: string;
  to: string;
  newName: string;
}

const MOVES: Move[] = [
  { from: 'react-dom/test-utils', name: 'act', to: 'react', newName: 'act' },
  { from: 'react', name: 'unstable_act', to: 'react', newName: 'act' },
  { from: 'react-dom', name: 'useFormState', to: 'react', newName: 'useActionState' },
  { from: 'react-dom', name: 'createRoot', to: 'react-dom/client', newName: 'createRoot' },
  { from: 'react-dom', name: 'hydrateRoot', to: 'react-dom/client', newName: 'hydrateRoot' },
];

function moveUses(react: ReactProject, script: Script, { from, name, to, newName }: Move): void {
  const { flow, imports } = react;
  for (const local of findTakenNames(script, [name])) {
    const binding = bindingOf(local);
    if (!binding || findExportName(flow, local, from) !== name) continue;
    const old = binding.identifier.name;
    const keepsName = old === newName || old !== name;
    const fresh = imports.add(local, to, newName, keepsName ? old : undefined);
    for (const use of binding.referencePaths) replaceUse(react, use, fresh);
    imports.drop(binding);
  }
  for (const { path } of findApiUses({ ...react, scripts: [script] }, from, [name])) {
    if (isMember(path)) replaceUse(react, path, imports.add(path, to, newName));
  }
}

function moveReexports({ editor }: ReactProject, script: Script, move: Move): void {
  for (const specifier of findNodes(script, 'ExportSpecifier')) {
    const statement = specifier.parentPath;
    if (!statement.isExportNamedDeclaration() || statement.node.source?.value !== move.from)
      continue;
    if (nameOf(specifier.node.local) !== move.name) continue;
    if (statement.node.specifiers.length > 1) {
      const hint = `Export \`${move.newName}\` from '${move.to}' instead.`;
      editor.warn(specifier, `\`${move.name}\` has moved out of '${move.from}'.`, hint);
      continue;
    }
    const exported = nameOf(specifier.node.exported);
    editor.replace(
      specifier,
      exported === move.newName ? exported : `${move.newName} as ${exported}`,
    );
    editor.replace(statement, quoteFor(statement, move.to), spanOf(statement.node.source));
  }
}

const PATTERN = /react-dom\/test-utils|unstable_act|useFormState|(create|hydrate)Root/;

export default defineReactCodemod(PATTERN, (react) => {
  for (const script of react.scripts) {
    const modules = findSpecifiers(script).map(({ node }) => stringOf(node));
    for (const move of MOVES.filter(({ from }) => modules.includes(from))) {
      moveUses(react, script, move);
      moveReexports(react, script, move);
    }
  }
});
