import type { NodePath } from '@babel/traverse';
import type { ProjectTransform } from '@modlift/engine';
import { editScripts, type Workbench } from '../../syntax/editing/workbench.js';
import { findMembers, findNodes } from '../../syntax/find-nodes.js';
import { createFlow, findExportName } from '../../syntax/flow/create-flow.js';
import type { Flow } from '../../syntax/flow/flow.js';
import { isMember, keyOf, objectOf } from '../../syntax/nodes.js';
import type { Script } from '../../syntax/parse-script.js';
import { openScripts } from '../../syntax/project/scripts.js';

/** A project, with the scripts that a codemod may have work in. */
export interface ReactProject extends Workbench {
  flow: Flow;
  scripts: Script[];
}

const PACKAGES =
  /^(react|react-dom(\/.*)?|create-react-class|styled-components.*|@(emotion|mui)\/.*)$/;

/** Only the files whose text matches `pattern` are parsed, and those that they lead to. */
export function defineReactCodemod(
  pattern: RegExp,
  run: (react: ReactProject) => void,
  isWanted?: (path: string) => boolean,
): ProjectTransform {
  return (project) => {
    const flow = createFlow(openScripts(project), { packages: PACKAGES });
    const scripts = flow.scripts.find(pattern, isWanted);
    return editScripts(project, (workbench) => run({ ...workbench, flow, scripts }));
  };
}

/** The names in a script that an `import`, or a pattern, takes out of another object. */
export function findTakenNames(script: Script, names: string[]): NodePath[] {
  const imported = findNodes(script, 'ImportSpecifier')
    .filter(({ node }) => node.imported.type === 'Identifier' && names.includes(node.imported.name))
    .map((specifier) => specifier.get('local'));
  const destructured = findNodes(script, 'ObjectProperty')
    .filter((it) => it.parent.type === 'ObjectPattern' && names.includes(keyOf(it) ?? ''))
    .map((property) => property.get('value'));
  return [...imported, ...destructured].filter((name) => name.isIdentifier());
}

/** Every `Package.name`, and every use of a name that was imported or destructured from a package. */
export function findApiUses(
  { flow, scripts }: ReactProject,
  module: string,
  names: string[],
): { path: NodePath; name: string }[] {
  return scripts.flatMap((script) => {
    const members = findMembers(script).filter((member) => names.includes(keyOf(member) ?? ''));
    const references = findTakenNames(script, names)
      .flatMap((name) => (name.isIdentifier() ? name.scope.getBinding(name.node.name) : []))
      .flatMap((binding) => binding?.referencePaths ?? []);
    return [...members, ...references]
      .map((path) => ({ path, name: findExportName(flow, path, module) ?? '' }))
      .filter(({ name }) => names.includes(name))
      .sort((one, other) => (one.path.node.start ?? 0) - (other.path.node.start ?? 0));
  });
}

/** Replaces a use of an export, whose import goes when nothing else needs it. */
export function replaceUse({ editor, imports }: ReactProject, use: NodePath, text: string): void {
  const { parent } = use;
  const name = use.isIdentifier() ? use.node.name : undefined;
  imports.release(isMember(use) ? objectOf(use) : use);
  if (name === text) return;
  if (parent.type === 'ObjectProperty' && parent.shorthand) editor.replace(use, `${name}: ${text}`);
  else if (parent.type === 'ExportSpecifier' && parent.exported.start === use.node.start) {
    editor.replace(use, `${text} as ${name}`);
  } else editor.replace(use, text);
}

/** JSX looks the same in other libraries, which keep their own rules for refs, defaults and types. */
export function usesReact({ text }: Script): boolean {
  const other = /(from|require\()\s*['"](preact|solid-js|vue|inferno|@stencil\/core|hono)['"/]/;
  return /['"]react['"]/.test(text) || !other.test(text);
}
