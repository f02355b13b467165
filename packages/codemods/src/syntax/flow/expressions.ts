import type { NodePath } from '@babel/traverse';
import { findNodes } from '../find-nodes.js';
import {
  argumentsOf,
  type Call,
  calleeOf,
  childOf,
  childrenOf,
  followConstant,
  isCall,
  isImported,
  isMember,
  keyOf,
  objectOf,
  stringOf,
  unwrap,
} from '../nodes.js';
import { scriptOf } from '../project/scripts.js';
import type { Cell } from './cell.js';
import { ANY, type Flow, includeElements, includeProperty } from './flow.js';
import { includeImport, isGlobal, isModuleExports } from './modules.js';
import { findNameCell } from './names.js';

const MAKES_VALUE =
  /(Literal|Method|(Function|Class|Object|Array|TaggedTemplate)(Expression|Declaration))$/;

/** The children whose value a node passes on. */
const PASSED_ON: Record<string, string[]> = {
  AssignmentExpression: ['right'],
  AwaitExpression: ['argument'],
  ConditionalExpression: ['consequent', 'alternate'],
  LogicalExpression: ['left', 'right'],
  TSExpressionWithTypeArguments: ['expression'],
  TSTypeAnnotation: ['typeAnnotation'],
  TSTypeReference: ['typeName'],
};

/** The function or class member that decides what `this` is. */
export function findThisOwner(path: NodePath): NodePath | null {
  return path.findParent(
    (it) => (it.isFunction() && !it.isArrowFunctionExpression()) || it.parent.type === 'ClassBody',
  );
}

function fillThis(flow: Flow, cell: Cell, path: NodePath): void {
  const owner = findThisOwner(path);
  if (!owner?.parentPath) return;
  const holder = owner.findParent((it) => !it.isClassBody() && !it.isObjectProperty()) as NodePath;
  const assigned = holder.isAssignmentExpression() ? holder.get('left') : undefined;
  if (holder.isClass() || holder.isObjectExpression()) cell.add(flow.nodeValue(holder));
  else cell.add(flow.nodeValue(owner));
  if (isMember(assigned) && !isModuleExports(assigned)) {
    cell.include(flow.expression(objectOf(assigned)));
  }
}

function fillCall(flow: Flow, cell: Cell, call: Call): void {
  const callee = calleeOf(call);
  const args = argumentsOf(call);
  const specifier = stringOf(args[0]?.node);
  if (specifier !== undefined && (callee.isImport() || callee.isIdentifier({ name: 'require' }))) {
    return includeImport(flow, cell, call, specifier);
  }
  if (isMember(callee)) {
    const key = keyOf(callee) ?? '';
    const object = objectOf(callee);
    const passesArguments = isGlobal(object, 'Object') && /^(assign|freeze)$/.test(key);
    const sources = passesArguments ? args : /^(bind|concat|filter)$/.test(key) ? [object] : [];
    for (const source of sources) cell.include(flow.expression(source));
    if (isGlobal(object, 'Object') && key === 'values' && args[0] && isKnownTable(args[0])) {
      cell.add(flow.nodeValue(call));
      includeProperty(
        flow,
        flow.property(flow.nodeValue(call), ANY),
        flow.expression(args[0]),
        ANY,
      );
    }
  }
  flow.expression(callee).each((value) => {
    if (value.type === 'node' && call.isNewExpression()) cell.add(value);
    else if (value.type === 'node' && value.path.isFunction())
      cell.include(flow.result(value.path));
    if (value.type === 'package' || (value.type === 'node' && args.length > 0)) {
      cell.add(flow.nodeValue(call));
    }
  });
}

/**
 * Whether `object[key]` looks into one particular object. In a function that takes any object, such
 * as a deep merge, following it would mix up everything in the project.
 */
export function isKnownTable(object: NodePath): boolean {
  const path = followConstant(object);
  if (isMember(path)) return keyOf(path) !== undefined && isKnownTable(objectOf(path));
  return !path.isIdentifier() || isImported(path);
}

/** Gives the cell of an expression, or of a type, what it may stand for. */
export function fillExpression(flow: Flow, cell: Cell, expression: NodePath): void {
  const path = unwrap(expression);
  const { node } = path;
  const read = (object: string, key: string): void =>
    includeProperty(flow, cell, flow.expression(path.get(object) as NodePath), key);

  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
    cell.include(findNameCell(flow, path, node.name));
  } else if (isModuleExports(path)) cell.include(flow.exports(scriptOf(path)));
  else if (isMember(path) && keyOf(path) === undefined && !isKnownTable(objectOf(path))) {
    includeElements(flow, cell, flow.expression(objectOf(path)));
  } else if (node.type.endsWith('MemberExpression')) read('object', keyOf(path) ?? ANY);
  else if (node.type === 'TSQualifiedName') read('left', node.right.name);
  else if (node.type === 'ThisExpression') fillThis(flow, cell, path);
  else if (MAKES_VALUE.test(node.type)) cell.add(flow.nodeValue(path));
  else if (isCall(path)) fillCall(flow, cell, path);

  const passedOn = (PASSED_ON[node.type] ?? []).map((key) => childOf(path, key));
  const last = node.type === 'SequenceExpression' ? childrenOf(path, 'expressions').at(-1) : null;
  for (const child of [...passedOn, last, ...childrenOf(path, 'types')]) {
    if (child) cell.include(flow.expression(child));
  }
}

/** The expressions that a function returns. */
export function findReturned(fn: NodePath): NodePath[] {
  const body = fn.get('body') as NodePath;
  if (body.isExpression()) return [body];
  const [start, end] = [fn.node.start ?? 0, fn.node.end ?? 0];
  return findNodes(scriptOf(fn), 'ReturnStatement')
    .filter(({ node }) => (node.start ?? 0) > start && (node.end ?? 0) <= end)
    .filter((statement) => statement.getFunctionParent()?.node === fn.node)
    .flatMap((statement) => childOf(statement, 'argument') ?? []);
}
