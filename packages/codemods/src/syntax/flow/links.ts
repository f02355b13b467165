import type { NodePath } from '@babel/traverse';
import { findCalls, findNodes } from '../find-nodes.js';
import {
  argumentsOf,
  type Call,
  calleeOf,
  childOf,
  isMember,
  keyOf,
  objectOf,
  parametersOf,
  unwrap,
} from '../nodes.js';
import type { Script } from '../parse-script.js';
import type { Cell } from './cell.js';
import { isKnownTable } from './expressions.js';
import { ANY, type Flow, includeElements } from './flow.js';
import { isGlobal, isModuleExports } from './modules.js';
import { findConstructor } from './properties.js';

/** Calls a function, or constructs a class, with the values in these cells. */
export function passArguments(flow: Flow, callee: NodePath, args: (Cell | undefined)[]): void {
  const fn = callee.isFunction() ? callee : findConstructor(callee);
  const params = fn ? parametersOf(fn) : [];
  const rest = params.find((param) => param.isRestElement());
  args.forEach((arg, index) => {
    const param = params[index] ?? rest;
    if (!arg || !param) return;
    (param === rest ? flow.property(flow.nodeValue(rest), ANY) : flow.target(param)).include(arg);
  });
}

function linkCallee(flow: Flow, callee: NodePath, getArguments: () => (Cell | undefined)[]): void {
  flow.expression(callee).each((value) => {
    if (value.type === 'node') passArguments(flow, value.path, getArguments());
  });
}

/** Calls of these are so common, and so seldom of the project's own methods, that they are skipped. */
const BUILT_IN = new Set(
  [Array, String, Promise, Object, RegExp, Date]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => !/^(find|search|match|link|replace)$/.test(name)),
);

function linkWrite(flow: Flow, object: NodePath, key: string, values: NodePath[]): void {
  flow.assignments(key).whenWanted(() =>
    flow.expression(object).each((owner) => {
      for (const value of values) flow.property(owner, key).include(flow.expression(value));
    }),
  );
}

function linkCall(flow: Flow, call: Call): void {
  const callee = calleeOf(call);
  const args = argumentsOf(call);
  const key = isMember(callee) ? (keyOf(callee) ?? '') : '';
  if (!args[0]) return;
  const cells = (): Cell[] => args.map((arg) => flow.expression(arg));
  const superClass = callee.isSuper() && call.findParent((path) => path.isClass());
  const target = (superClass && childOf(superClass, 'superClass')) || callee;
  if (!BUILT_IN.has(key)) linkCallee(flow, target, cells);
  if (!isMember(callee)) return;

  const object = objectOf(callee);
  if (key === 'call') linkCallee(flow, object, () => cells().slice(1));
  if (key === 'then') linkCallee(flow, args[0], () => [flow.expression(object)]);
  if (key === 'forEach' || key === 'map') {
    const elements = (cell: Cell): void => includeElements(flow, cell, flow.expression(object));
    linkCallee(flow, args[0], () => [flow.cell(call.node, 'elements', elements)]);
  }
  if ((key === 'push' || key === 'unshift') && isKnownTable(object))
    linkWrite(flow, object, ANY, args);
}

/** Lets the arguments of a script's calls reach the parameters of the functions that it calls. */
export function linkCalls(flow: Flow, script: Script): void {
  for (const call of findCalls(script)) linkCall(flow, call);
}

/** Lets what a script assigns to properties and to `module.exports` reach those who read them. */
export function linkAssignments(flow: Flow, script: Script): void {
  for (const assignment of findNodes(script, 'AssignmentExpression')) {
    const left = unwrap(assignment.get('left'));
    const right = assignment.get('right');
    if (isModuleExports(left)) flow.exports(script).include(flow.expression(right));
    else if (isMember(left)) {
      const [object, key] = [objectOf(left), keyOf(left)];
      if (key !== undefined) linkWrite(flow, object, key, [right]);
      if (isKnownTable(object) || isGlobal(object, 'exports'))
        linkWrite(flow, object, ANY, [right]);
    }
  }
  for (const assignment of findNodes(script, 'TSExportAssignment')) {
    flow.exports(script).include(flow.expression(assignment.get('expression')));
  }
}
