import type { NodePath } from '@babel/traverse';
import { findFunctions, findMembers, findNodes } from '../../../syntax/find-nodes.js';
import { findReturned } from '../../../syntax/flow/expressions.js';
import { childOf, findProperty, isWritten, keyOf, stringOf } from '../../../syntax/nodes.js';
import type { Script } from '../../../syntax/parse-script.js';
import { type ReactProject, usesReact } from '../react-project.js';

/** With more files than this that have `propTypes`, one report stands for them all. */
const MOST_REPORTS = 12;

/** Where a component is given one of these members: in its class or spec, or by assignment. */
function findDefinitions(script: Script, names: RegExp): NodePath[] {
  const inSpecs = findNodes(script, 'ObjectProperty', 'ObjectMethod').filter((it) =>
    findProperty(it.parentPath, 'render'),
  );
  const inClasses = findNodes(script, 'ClassProperty', 'ClassMethod').filter((it) =>
    childOf(it.parentPath.parentPath as NodePath, 'superClass'),
  );
  return [...inSpecs, ...inClasses, ...findMembers(script).filter(isWritten)].filter((it) =>
    names.test(keyOf(it) ?? ''),
  );
}

function reportPropTypes({ editor }: ReactProject, scripts: Script[]): void {
  const firsts = scripts.flatMap((script) => findDefinitions(script, /^propTypes$/).slice(0, 1));
  const isMany = firsts.length > MOST_REPORTS;
  const others = isMany ? `, here and in ${firsts.length - 1} other files` : '';
  for (const definition of isMany ? firsts.slice(0, 1) : firsts) {
    editor.warn(
      definition,
      `React 19 no longer checks \`propTypes\`${others}.`,
      'Nothing breaks. To keep the checks, move to TypeScript.',
    );
  }
}

/** A capitalised function that returns `{ render() { return <jsx /> } }`. */
function isModulePattern(fn: NodePath): boolean {
  const name = childOf(fn, 'id') ?? childOf(fn.parentPath as NodePath, 'id');
  if (!name?.isIdentifier() || !/^[A-Z]/.test(name.node.name)) return false;
  return findReturned(fn).some((object) => {
    const property = findProperty(object, 'render');
    const render = property && (childOf(property, 'value') ?? property);
    return render?.isFunction() && findReturned(render).some((result) => result.isJSX());
  });
}

export function reportLegacyComponents(react: ReactProject): void {
  const { editor } = react;
  const scripts = react.scripts.filter(usesReact);
  reportPropTypes(react, scripts);
  for (const script of scripts) {
    for (const it of findDefinitions(
      script,
      /^(contextTypes|childContextTypes|getChildContext)$/,
    )) {
      const hint = 'Use `createContext`, and read it with `contextType` or `useContext`.';
      editor.warn(it, `React 19 has no legacy context, so \`${keyOf(it)}\` does nothing.`, hint);
    }
    for (const fn of findFunctions(script).filter(isModulePattern)) {
      const message = 'React 19 does not render a component that returns an object with `render`.';
      editor.warn(fn, message, 'Return the elements themselves, or make it a class.');
    }
    for (const attribute of findNodes(script, 'JSXAttribute')) {
      const isUrl = attribute.node.name.name === 'href' || attribute.node.name.name === 'src';
      if (!isUrl || !/^\s*javascript:/i.test(stringOf(attribute.node.value) ?? '')) continue;
      editor.warn(attribute, 'React 19 blocks `javascript:` URLs.', 'Use a button with `onClick`.');
    }
  }
}
