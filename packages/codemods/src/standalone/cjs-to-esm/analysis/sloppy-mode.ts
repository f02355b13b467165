import { parse } from '@babel/parser';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { findThisOwner } from '../../../syntax/flow/expressions.js';
import { isWriteTarget, keyOf, memberOn } from '../../tree/members.js';
import { isInside, isVariable } from '../../tree/variables.js';
import { COMMONJS_VARIABLES, moduleOf, type Finding, type Module } from '../graph/module.js';
import { calleeNameOf } from './load-time.js';
import { findOrigin } from './origin.js';

type Found = Finding | undefined;

/** What a module's grammar forbids: `with`, octal numbers, a top-level `return` and the like. */
export function findModuleSyntaxError({ script }: Module): Found {
  try {
    parse(script.text, { sourceType: 'module', plugins: ['jsx', 'flow', 'decorators-legacy'] });
    return undefined;
  } catch (error) {
    const { message, loc } = error as Error & { loc: t.SourceLocation['start'] };
    return {
      node: { ...script.file, loc: { start: loc } as t.SourceLocation },
      message: `an ES module would not parse (${message.replace(/\.? \(\d+:\d+\)$/, '')})`,
      hint: 'Rewrite this in syntax that strict mode allows',
    };
  }
}

function checkVariableWrite(path: NodePath<t.Identifier>): Found {
  const { name } = path.node;
  const binding = path.scope.getBinding(name);
  const isKnown = name in globalThis && !/^(undefined|NaN|Infinity)$/.test(name);
  const isFine = binding
    ? binding.kind !== 'local' || binding.identifier === path.node
    : isKnown || COMMONJS_VARIABLES.includes(name);
  if (isFine) return undefined;
  const message = `assigning \`${name}\` would throw in strict mode`;
  return { node: path.node, message, hint: `Declare it, or write \`globalThis.${name}\`` };
}

function checkMemberWrite(module: Module, path: NodePath<t.MemberExpression>): Found {
  const { object } = path.node;
  const declared = t.isIdentifier(object) ? path.scope.getBinding(object.name)?.path.node : null;
  const value = t.isVariableDeclarator(declared) ? declared.init : declared;
  const { request, isDerived } = findOrigin(module, path.get('object'));
  const source = request && !isDerived ? moduleOf(request)?.script.text : undefined;
  const key = keyOf(path.node);
  const isGetter = (member: t.Node): boolean =>
    t.isObjectMethod(member, { kind: 'get' }) && keyOf(member) === key;

  const isReadOnly =
    (value && /^(freeze|seal|preventExtensions)$/.test(calleeNameOf(value))) ||
    (t.isFunction(value) && (key === 'name' || key === 'length')) ||
    (t.isObjectExpression(value) &&
      value.properties
        .filter((member) => keyOf(member) === key)
        .map(isGetter)
        .join() === 'true') ||
    t.isStringLiteral(value) ||
    source?.includes('Object.freeze(');
  if (!isReadOnly) return undefined;
  const message = 'a write to a read-only property would throw in strict mode';
  return { node: path.node, message, hint: 'Remove the write if it has no effect' };
}

function checkArguments(path: NodePath): Found {
  const member = memberOn(path);
  const owner = findThisOwner(path);
  const parameters = owner?.isFunction() ? owner.node.params : [];
  const isIndexed = member?.node.computed;
  const isAliased =
    parameters.length > 0 &&
    parameters.every((parameter) => t.isIdentifier(parameter)) &&
    ((isIndexed && isWriteTarget(member)) ||
      (keyOf(member?.node) !== 'length' &&
        parameters.some(({ name }) => !owner?.scope.getOwnBinding(name)?.constant)));
  if (!isAliased && keyOf(member?.node) !== 'callee') return undefined;
  const message = '`arguments` works differently in strict mode';
  return { node: path.node, message, hint: 'Use rest parameters, and call the function by name' };
}

function isCalledWithoutThis(callee: NodePath): boolean {
  if (callee.key === 'callee') return !t.isNewExpression(callee.parent);
  if (t.isCallExpression(callee.parent) && callee.parent.arguments.length === 1) {
    return /^(forEach|map|filter|some|every|find|reduce|sort|then)$/.test(
      calleeNameOf(callee.parent),
    );
  }
  const member = memberOn(callee);
  if (!member || !t.isCallExpression(member.parent) || member.key !== 'callee') return false;
  const [self] = member.parent.arguments;
  const isPrimitive = !self || t.isLiteral(self) || t.isIdentifier(self, { name: 'undefined' });
  return /^(call|apply|bind)$/.test(keyOf(member.node) ?? '') && isPrimitive;
}

/** Whether a function is exported here, and another file calls it without an object. */
function isExportedAndCalled(module: Module, { parent, key }: NodePath): boolean {
  const isAssigned = t.isAssignmentExpression(parent) && key === 'right';
  const name = isAssigned ? keyOf(parent.left) : keyOf(parent);
  return (
    !!name &&
    module.dependents.some(({ from, site }) => {
      const declarator = (memberOn(site) ?? site).parentPath;
      const names = declarator?.isVariableDeclarator() ? declarator.getBindingIdentifiers() : {};
      const uses = Object.keys(names).flatMap(
        (id) => site.scope.getBinding(id)?.referencePaths ?? [],
      );
      const isIt = (use: NodePath): boolean =>
        (findOrigin(from, use).keys[0] ?? 'exports') === name;
      return [site, ...uses].some((use) => isCalledWithoutThis(use) && isIt(use));
    })
  );
}

function checkThis(module: Module, path: NodePath): Found {
  const owner = findThisOwner(path);
  if (!owner?.isFunctionDeclaration() && !owner?.isFunctionExpression()) return undefined;
  const id = t.isVariableDeclarator(owner.parent) ? owner.parent.id : owner.node.id;
  const binding = t.isIdentifier(id) ? owner.parentPath.scope.getBinding(id.name) : undefined;
  const isPlainCall = (use: NodePath): boolean =>
    isCalledWithoutThis(use) || isExportedAndCalled(module, use);
  if (![owner, ...(binding?.referencePaths ?? [])].some(isPlainCall)) return undefined;

  // A function that only hands `this` on, or a constructor that checks it, works in both modes.
  if (path.key === 0 && /^(call|apply|bind)$/.test(calleeNameOf(path.parent))) return undefined;
  const source = module.script.text.slice(owner.node.start ?? 0, owner.node.end ?? 0);
  if (/\bthis\s+instanceof\b|\bnew\.target\b/.test(source)) return undefined;
  const message = '`this` is the global object here, and would be undefined in strict mode';
  return { node: path.node, message, hint: 'Write `globalThis`' };
}

function checkBlockFunction(path: NodePath<t.FunctionDeclaration>): Found {
  const block = path.parentPath;
  if (block.isProgram() || block.parentPath?.isFunction()) return undefined;
  const name = path.node.id?.name;
  let outside: t.Node | undefined;
  (path.getFunctionParent() ?? path.scope.getProgramParent().path).traverse({
    Identifier(use) {
      if (use.node.name !== name || !use.isReferencedIdentifier()) return;
      const isOwn = use.scope.getBinding(name)?.scope.path.isBlockStatement();
      if (!isOwn && !isInside(use.node, block.node)) outside = use.node;
    },
  });
  const message = `\`${name}\` is used outside its block, which strict mode does not allow`;
  return outside && { node: path.node, message, hint: 'Declare it outside the block' };
}

/** The first piece of code that would behave differently in strict mode, which modules are in. */
export function findSloppyCode(module: Module): Found {
  const check = (path: NodePath): Found => {
    if (path.isIdentifier() && isWriteTarget(path)) return checkVariableWrite(path);
    if (path.isMemberExpression() && isWriteTarget(path)) return checkMemberWrite(module, path);
    if (path.isThisExpression()) return checkThis(module, path);
    if (path.isFunctionDeclaration()) return checkBlockFunction(path);
    const isArguments = path.isIdentifier({ name: 'arguments' }) && isVariable(path);
    return isArguments ? checkArguments(path) : undefined;
  };
  let found: Found;
  module.script.program.traverse({
    enter(path) {
      const finding = found ? undefined : check(path);
      if (finding && !path.isInStrictMode()) found = finding;
    },
  });
  return found;
}
