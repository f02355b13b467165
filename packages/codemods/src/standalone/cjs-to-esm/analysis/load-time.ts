import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { spanOf } from '../../../syntax/spans.js';
import { isCallNode, isMemberNode, keyOf } from '../../tree/members.js';
import { findDeferrer } from '../../tree/variables.js';
import type { Module } from '../graph/module.js';

/** Functions that store what they are given, and do not call it. */
const STORES =
  /^(require|inherits|promisify|deprecate|bind|create|assign|freeze|seal|definePropert(y|ies)|setPrototypeOf)$/;

/** The `b` of `b()` or `a.b()`. */
export function calleeNameOf(call: t.Node): string {
  const callee = isCallNode(call) ? call.callee : undefined;
  return (t.isIdentifier(callee) ? callee.name : keyOf(callee)) ?? '';
}

/** The parts of a call that it may run: what it calls, and the callbacks that it is given. */
export function listInvoked(call: NodePath): NodePath[] {
  if (call.isTaggedTemplateExpression()) return [call.get('tag')];
  const callee = call.get('callee') as NodePath;
  const name = calleeNameOf(call.node);
  const isKnown = /^(Object|util)$/.test(String(Reflect.get(rootOf(callee).node, 'name')));
  const isStore = STORES.test(name) && (isKnown || !/^(create|assign)$/.test(name));
  return isStore ? [] : [callee, ...(call.get('arguments') as NodePath[])];
}

/** The `a` of `a.b().c`. */
export function rootOf(path: NodePath): NodePath {
  if (isCallNode(path.node)) return rootOf(path.get('callee') as NodePath);
  return isMemberNode(path.node) ? rootOf(path.get('object') as NodePath) : path;
}

function variableOf(path: NodePath): unknown {
  if (!path.isIdentifier()) return undefined;
  const { name } = path.node;
  return path.scope.getBinding(name) ?? (name === 'module' ? 'exports' : name);
}

/** The calls and returned values of each function, and the values put in or on each variable. */
function indexCode(program: NodePath): Record<'calls' | 'values', Map<unknown, NodePath[]>> {
  const [calls, values] = [new Map<unknown, NodePath[]>(), new Map<unknown, NodePath[]>()];
  const add = (map: typeof calls, key: unknown, path: NodePath): void => {
    if (key && !map.get(key)?.push(path)) map.set(key, [path]);
  };
  program.traverse({
    enter(path) {
      if (isCallNode(path.node) || path.isTaggedTemplateExpression()) {
        add(calls, findDeferrer(path)?.node ?? program.node, path);
      } else if (path.isAssignmentExpression()) {
        add(values, variableOf(rootOf(path.get('left'))), path.get('right'));
      } else if (path.key === 'argument' && t.isReturnStatement(path.parent)) {
        add(values, findDeferrer(path)?.node, path);
      } else if (path.key === 'body' && path.isExpression()) {
        add(values, path.parent, path);
      }
    },
  });
  return { calls, values };
}

/**
 * The functions that may run while a file loads, each with the offset of the first top-level call
 * that leads to it. It errs towards more: a callback counts, and so do all methods of an object.
 */
export function findRunningFunctions(program: NodePath<t.Program>): Map<t.Node, number> {
  const { calls, values } = indexCode(program);
  const running = new Map<t.Node, number>();
  const seen = new Set<unknown>();

  function run(node: t.Node, time: number): void {
    if (running.has(node)) return;
    running.set(node, time);
    const invoked = (calls.get(node) ?? []).flatMap(listInvoked);
    for (const path of [...invoked, ...(values.get(node) ?? [])]) reach(path, time);
  }

  function visit(path: NodePath, time: number): void {
    if (path.isFunction() || path.isProperty()) run(path.node, time);
    const variable = path.isReferencedIdentifier() ? variableOf(path) : undefined;
    if (!variable || seen.has(variable)) return;
    seen.add(variable);
    const declaration = path.scope.getBinding((path.node as t.Identifier).name)?.path;
    for (const value of [declaration ?? [], values.get(variable) ?? []].flat()) reach(value, time);
  }

  function reach(path: NodePath, time: number): void {
    visit(path, time);
    if (path.isFunction()) return;
    path.traverse({
      enter(inner) {
        if (!inner.getFunctionParent()?.isDescendant(path)) visit(inner, time);
      },
    });
  }

  const topLevel = (calls.get(program.node) ?? []).map((call) => ({ call, ...spanOf(call.node) }));
  for (const { call, end } of topLevel.sort((a, b) => a.end - b.end)) {
    listInvoked(call).forEach((path) => reach(path, end));
  }
  return running;
}

/** The offset by which some code may have run during loading; nothing if it only runs later. */
export function runsAt(module: Module, path: NodePath): number | undefined {
  const deferrer = findDeferrer(path);
  return deferrer ? module.running.get(deferrer.node) : spanOf(path.node).end;
}

/** Whether an expression runs exactly once, whenever its top-level statement does. */
export function isUnconditional(path: NodePath): boolean {
  const statement = path.getStatementParent();
  const isPlain = statement?.isExpressionStatement() || statement?.isVariableDeclaration();
  if (!statement?.parentPath.isProgram() || findDeferrer(path)) return false;
  if (!isPlain && !statement.isClassDeclaration()) return false;

  return !path.find(({ parent, key }) => {
    if (t.isConditionalExpression(parent)) return key !== 'test';
    if (t.isOptionalCallExpression(parent)) return key !== 'callee';
    if (t.isOptionalMemberExpression(parent)) return key !== 'object';
    const isLogical = t.isAssignmentExpression(parent) && /^(&&|\|\||\?\?)=/.test(parent.operator);
    const isLazy = isLogical || t.isLogicalExpression(parent) || t.isAssignmentPattern(parent);
    return isLazy && key === 'right';
  });
}
