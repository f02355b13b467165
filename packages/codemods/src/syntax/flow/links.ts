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
import { ANY, type Flow, includeProperty } from './flow.js';
import { isModuleExports } from './modules.js';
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

function linkCall(flow: Flow, call: Call): void {
  const callee = calleeOf(call);
  const args = argumentsOf(call);
  const cells = (): Cell[] => args.map((arg) => flow.expression(arg));
  const superClass = callee.isSuper() && call.findParent((path) => path.isClass());
  linkCallee(flow, (superClass && childOf(superClass, 'superClass')) || callee, cells);
  if (!isMember(callee) || !args[0]) return;

  const object = objectOf(callee);
  const key = keyOf(callee);
  if (key === 'call') linkCallee(flow, object, () => cells().slice(1));
  if (key === 'then') linkCallee(flow, args[0], () => [flow.expression(object)]);
  if (key === 'forEach' || key === 'map') {
    const elements = (cell: Cell): void =>
      includeProperty(flow, cell, flow.expression(object), ANY);
    linkCallee(flow, args[0], () => [flow.cell(call.node, 'elements', elements)]);
  }
  if (key === 'push' || key === 'unshift') {
    flow.expression(object).each((list) => {
      for (const cell of cells()) flow.property(list, ANY).include(cell);
    });
  }
}

/** Lets the arguments of a script's calls reach the parameters of the functions that it calls. */
export function linkCalls(flow: Flow, script: Script): void {
  for (const call of findCalls(script)) linkCall(flow, call);
}

/** Lets what a script assigns to properties and to `module.exports` reach those who read them. */
export function linkAssignments(flow: Flow, script: Script): void {
  for (const assignment of findNodes(script, 'AssignmentExpression')) {
    const left = unwrap(assignment.get('left'));
    const right = (): Cell => flow.expression(assignment.get('right'));
    if (isModuleExports(left)) flow.exports(script).include(right());
    else if (isMember(left)) {
      flow.expression(objectOf(left)).each((owner) => {
        for (const key of [keyOf(left) ?? ANY, ANY]) flow.property(owner, key).include(right());
      });
    }
  }
  for (const assignment of findNodes(script, 'TSExportAssignment')) {
    flow.exports(script).include(flow.expression(assignment.get('expression')));
  }
}
