import type { NodePath } from '@babel/traverse';
import { toIdentifier } from '@babel/types';
import { prependStatements } from '../../../syntax/editing/blocks.js';
import { type Editor, quoteFor, styleOf } from '../../../syntax/editing/editor.js';
import { breakLongObject } from '../../../syntax/editing/lists.js';
import { claimName } from '../../../syntax/editing/names.js';
import { outerSpanOf, sourceOf } from '../../../syntax/editing/outer-span.js';
import {
  bindingOf,
  childOf,
  childrenOf,
  findMemberOn,
  keyOf,
  parametersOf,
} from '../../../syntax/nodes.js';
import { spanOf } from '../../../syntax/spans.js';

/** Gives the code for a default, and notes that it is needed. */
type FormatDefault = (key: string) => string;

function withoutDefault(target: NodePath): NodePath {
  return target.isAssignmentPattern() ? target.get('left') : target;
}

/** The patterns that take a function's props apart, or else the name that holds them whole. */
function findPropsTargets(fn: NodePath): NodePath[] {
  const [param] = parametersOf(fn).map(withoutDefault);
  const binding = param && bindingOf(param);
  if (!binding) return param ? [param] : [];
  const patterns = binding.referencePaths.map((use) =>
    use.key === 'init' && use.parentPath?.parentPath?.inList
      ? childOf(use.parentPath, 'id')
      : undefined,
  );
  const isAlone = (pattern: NodePath | undefined): pattern is NodePath =>
    Boolean(pattern?.isObjectPattern()) &&
    childrenOf(pattern?.parentPath?.parentPath as NodePath, 'declarations').length === 1;
  return binding.constant && patterns.every(isAlone) ? patterns : [param];
}

function findRest(target: NodePath): NodePath | undefined {
  if (target.isIdentifier()) return target;
  return childOf(childrenOf(target, 'properties').at(-1) ?? target, 'argument');
}

/** Why a function's parameters cannot hold its defaults. */
export function findObstacle(fn: NodePath): string | undefined {
  if (!fn.isArrowFunctionExpression() && /\barguments\s*[[.,)]/.test(sourceOf(fn))) {
    return 'it reads `arguments`';
  }
  for (const target of findPropsTargets(fn)) {
    const isComputed = childrenOf(target, 'properties').some(
      (it) => it.isObjectProperty() && keyOf(it) === undefined,
    );
    if (isComputed || (!target.isIdentifier() && !target.isObjectPattern())) {
      return 'it takes its props by computed names';
    }
    const uses = bindingOf(target)?.referencePaths ?? [];
    if (uses.some((use) => use.parentPath?.isArrayExpression() && use.parentPath.key === 1)) {
      return 'a hook depends on the identity of its props';
    }
  }
  return undefined;
}

/** Renames the object that React gives, and declares its old name as a copy with the defaults. */
function fillObject(
  editor: Editor,
  fn: NodePath,
  object: NodePath,
  keys: string[],
  format: FormatDefault,
): void {
  const binding = bindingOf(object);
  if (!binding) return;
  const reads = binding.referencePaths.map((use) => keyOf(findMemberOn(use) ?? use));
  const needed = keys.filter(
    (key) => reads.includes(undefined) || reads.includes(key) || reads.includes('hasOwnProperty'),
  );
  if (needed.length === 0) return;

  const { name } = binding.identifier;
  const given = claimName(editor, fn, `given${name.replace(/^./, (it) => it.toUpperCase())}`, fn);
  const entries = needed.map((key) => {
    const value = format(key);
    const isTaken = fn.scope.hasBinding(toIdentifier(key)) || key !== toIdentifier(key);
    const local = claimName(editor, fn, toIdentifier(isTaken ? `${key}Prop` : key), fn);
    const quoted = /^[a-z_$][\w$]*$/i.test(key) ? key : quoteFor(fn, key);
    return { item: local === key ? key : `${quoted}: ${local}`, value };
  });
  const { semicolon } = styleOf(fn);
  const lines = [
    `const { ${entries.map(({ item, value }) => `${item} = ${value}`).join(', ')} } = ${given}`,
    `${binding.constant ? 'const' : 'let'} ${name} = { ...${given}, ${entries.map(({ item }) => item).join(', ')} }`,
  ].map((line) => line + semicolon);

  const { start } = spanOf(object.node);
  editor.replace(object, given, { start, end: start + name.length });
  if (binding.kind === 'param') prependStatements(editor, fn, lines);
  else editor.insertAfter(object.getStatementParent() as NodePath, lines);
}

/** Has a function fill in these props itself when they are `undefined`, as React used to. */
export function addDefaults(
  editor: Editor,
  fn: NodePath,
  keys: string[],
  format: FormatDefault,
): void {
  for (const target of findPropsTargets(fn)) {
    const properties = childrenOf(target, 'properties').filter((it) => it.isObjectProperty());
    let growth = 0;
    for (const property of properties) {
      const key = keyOf(property) ?? '';
      const value = property.get('value');
      if (!keys.includes(key)) continue;
      growth += ` = ${format(key)}`.length;
      // React filled the prop in first, so a default that the parameter had never applied.
      const old = childOf(value, 'right');
      if (old) editor.replace(old, format(key), outerSpanOf(old));
      else editor.wrap(value, '', ` = ${format(key)}`);
    }
    if (growth > 0) breakLongObject(editor, target, growth);
    const rest = findRest(target);
    const others = keys.filter((key) => !properties.some((it) => keyOf(it) === key));
    if (rest) fillObject(editor, fn, rest, others, format);
  }
}
