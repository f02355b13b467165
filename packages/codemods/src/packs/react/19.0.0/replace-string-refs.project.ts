import type { NodePath } from '@babel/traverse';
import { indentOf, styleOf } from '../../../syntax/editing/editor.js';
import { claimName, formatAccess } from '../../../syntax/editing/names.js';
import { sourceOf } from '../../../syntax/editing/outer-span.js';
import { findNodes } from '../../../syntax/find-nodes.js';
import { findExportName, findOrigins } from '../../../syntax/flow/create-flow.js';
import { findThisOwner } from '../../../syntax/flow/expressions.js';
import {
  argumentsOf,
  bindingOf,
  calleeOf,
  childOf,
  childrenOf,
  findCallOf,
  findMemberOn,
  findProperty,
  isCall,
  keyOf,
  stringOf,
} from '../../../syntax/nodes.js';
import { isTypeScriptPath, type Script } from '../../../syntax/parse-script.js';
import { spanOf } from '../../../syntax/spans.js';
import { defineReactCodemod, type ReactProject, usesReact } from '../react-project.js';

const HINT = 'Pass a function that stores the node, or a ref from `createRef`.';

/** Reads that tell a missing entry of `this.refs` from one that is `null`. */
const SEES_MISSING = /\.refs\b(?![.[?])|\.refs\S* [!=]== undefined|typeof this\.refs/;

/** The value of each `ref` prop, in JSX or in a call of `createElement`. */
function findRefs({ flow }: ReactProject, script: Script): NodePath[] {
  const attributes = findNodes(script, 'JSXAttribute')
    .filter(({ node }) => node.name.name === 'ref')
    .flatMap((attribute) => childOf(attribute, 'value') ?? [])
    .map((value) => childOf(value, 'expression') ?? value);
  const properties = findNodes(script, 'ObjectProperty').filter((property) => {
    const { key, parentPath: call } = property.parentPath;
    if (keyOf(property) !== 'ref' || key !== 1 || !isCall(call)) return false;
    return /^(create|clone)Element$/.test(findExportName(flow, calleeOf(call), 'react') ?? '');
  });
  return [...attributes, ...properties.map((property) => property.get('value'))];
}

function listBranches(path: NodePath): NodePath[] {
  if (path.isLogicalExpression({ operator: '&&' })) return listBranches(path.get('right'));
  if (!path.isConditionalExpression()) return [path];
  return [path.get('consequent'), path.get('alternate')].flatMap(listBranches);
}

function isString({ flow }: ReactProject, ref: NodePath): boolean {
  const origins = ref.isBinaryExpression({ operator: '+' }) ? [ref] : findOrigins(flow, ref);
  return origins.length > 0 && origins.every(({ type }) => /^(String|Template|Binary)/.test(type));
}

/** The class, or `createReactClass` object, whose instance `this` is at a node. */
function findComponent(path: NodePath): NodePath | undefined {
  const owner = findThisOwner(path);
  if (!owner?.parentPath || ('static' in owner.node && owner.node.static)) return undefined;
  const holder = owner.findParent((it) => !it.isClassBody() && !it.isObjectProperty());
  if (holder?.isClass()) return holder;
  if (holder?.isObjectExpression()) return findProperty(holder, 'render') && holder;

  const member = findMemberOn(owner);
  const call = member && keyOf(member) === 'bind' ? findCallOf(member) : owner.parentPath;
  const passesThis = isCall(call) && argumentsOf(call).some((arg) => arg.isThisExpression());
  return passesThis ? findComponent(call) : undefined;
}

/** The callback runs after rendering, when a loop's `var` has moved on. */
function changesLater(ref: NodePath): boolean {
  let changes = false;
  const check = (name: NodePath): void => {
    const binding = name.isReferencedIdentifier() ? bindingOf(name) : undefined;
    const isPerTurn = binding?.kind === 'let' && binding.scope.path.isFor();
    changes ||= binding !== undefined && binding.constantViolations.length > 0 && !isPerTurn;
  };
  check(ref);
  ref.traverse({ Identifier: check, UpdateExpression: () => void (changes = true) });
  return changes;
}

function formatCallback({ editor }: ReactProject, ref: NodePath, component: NodePath): string {
  const name = stringOf(ref.node);
  const entry = `this.refs${name === undefined ? `[${sourceOf(ref)}]` : formatAccess(ref, name)}`;
  const node = claimName(editor, ref, 'node', ref);
  const removal = SEES_MISSING.test(sourceOf(component)) ? `; if (!${node}) delete ${entry}` : '';
  return `(${node}) => { ${entry} = ${node}${removal}${styleOf(ref).semicolon} }`;
}

/** React still gives every instance its `refs`, but its types no longer say so. */
function declareRefs({ editor }: ReactProject, component: NodePath): void {
  const members = component.isClass() ? childrenOf(component.get('body'), 'body') : [];
  const [first] = members;
  if (!first || members.some((member) => keyOf(member) === 'refs')) return;
  const declaration = `declare refs: Record<string, any>${styleOf(first).semicolon}`;
  const inside = spanOf(first.parent).start + 1;
  editor.draft(first).appendLeft(inside, `\n${indentOf(first)}${declaration}\n`);
}

function replaceInScript(react: ReactProject, script: Script): void {
  const { editor } = react;
  const components = new Set<NodePath>();
  for (const ref of findRefs(react, script).flatMap(listBranches)) {
    const component = findComponent(ref);
    if (!isString(react, ref)) {
      const isUnclear = !ref.isFunction() && findOrigins(react.flow, ref).length === 0;
      if (isUnclear && component && sourceOf(component).includes('this.refs[')) {
        editor.warn(ref, 'React 19 throws if this ref is a string.', HINT);
      }
    } else if (!component || changesLater(ref)) {
      editor.warn(ref, 'React 19 has no string refs.', HINT);
    } else {
      const callback = formatCallback(react, ref, component);
      editor.replace(ref, ref.parent.type === 'JSXAttribute' ? `{${callback}}` : callback);
      if (ref.parent.type === 'LogicalExpression') editor.wrap(ref, '(', ')');
      components.add(component);
    }
  }
  if (isTypeScriptPath(script.path)) components.forEach((it) => declareRefs(react, it));
}

export default defineReactCodemod(/\.refs\b|\bref\s*[=:]\s*\{?\s*['"`]/, (react) => {
  for (const script of react.scripts.filter(usesReact)) replaceInScript(react, script);
});
