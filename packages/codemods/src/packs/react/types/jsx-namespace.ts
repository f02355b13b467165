import type { NodePath } from '@babel/traverse';
import { quoteFor } from '../../../syntax/editing/editor.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { childrenOf, isImported } from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import type { ReactProject } from '../react-project.js';

/** The name under which a script imports the whole of React. */
function findReactName(script: Script): string | undefined {
  return findNodes(script, 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier').find(
    ({ parent }) => parent.type === 'ImportDeclaration' && parent.source.value === 'react',
  )?.node.local.name;
}

/** The code for one of React's types. A file that is no module reaches them through a global. */
export function formatType({ imports }: ReactProject, script: Script, name: string): string {
  const isModule = script.program.node.sourceType === 'module';
  const whole = findReactName(script) ?? (isModule ? undefined : 'React');
  if (whole) return `${whole}.${name}`;
  const local = script.program.scope.getBinding(name) ? undefined : name;
  return imports.add(script.program, 'react', local ? `type ${name}` : name, local);
}

function moveAugmentation({ editor }: ReactProject, namespace: NodePath): void {
  const outer = namespace.parentPath?.parentPath;
  const isGlobal = outer?.isTSModuleDeclaration() && outer.node.kind === 'global';
  if (isGlobal && childrenOf(namespace.parentPath as NodePath, 'body').length === 1) {
    return editor.replace(outer.get('id'), `module ${quoteFor(outer, 'react')}`);
  }
  const isAmbient = namespace.parentPath?.isProgram({ sourceType: 'script' });
  if (!isGlobal && !isAmbient) return;
  editor.warn(
    namespace,
    'React 19 no longer reads the global `JSX` namespace.',
    "Move it into `declare module 'react' { … }`, in a file that imports 'react'.",
  );
}

export function scopeJsxNamespace(react: ReactProject, script: Script): void {
  const namespaces = findNodes(script, 'TSModuleDeclaration').filter((it) =>
    it.get('id').isIdentifier({ name: 'JSX' }),
  );
  for (const namespace of namespaces) moveAugmentation(react, namespace);

  const isOwn = (name: NodePath): boolean =>
    isImported(name) ||
    namespaces.some(
      (it) => name.isDescendant(it.parentPath) || it.parentPath.isExportDeclaration(),
    );
  for (const qualified of findNodes(script, 'TSQualifiedName')) {
    const name = qualified.get('left');
    if (!name.isIdentifier({ name: 'JSX' }) || isOwn(name)) continue;
    react.editor.replace(name, formatType(react, script, 'JSX'));
  }
}
