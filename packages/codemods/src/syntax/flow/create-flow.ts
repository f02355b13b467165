import type { NodePath } from '@babel/traverse';
import type { Script } from '../parse-script.js';
import { scriptOf, type Scripts } from '../project/scripts.js';
import { Cell, type Value } from './cell.js';
import { fillExpression, findReturned } from './expressions.js';
import type { Flow } from './flow.js';
import { linkAssignments } from './links.js';
import { fillTarget } from './names.js';
import { fillProperty } from './properties.js';

const OTHER_PACKAGE: Value = { type: 'package', name: '', member: '' };

function remember<Key, Item>(map: Map<Key, Item>, key: Key, create: () => Item): Item {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Item;
}

interface FlowOptions {
  /** The packages whose exports are told apart. All the others are one value, with no name. */
  packages: RegExp;
  /** Called once for each script that a question touches. */
  onScript?: (script: Script) => void;
}

/** Works out only what it is asked. */
export function createFlow(scripts: Scripts, { packages, onScript }: FlowOptions): Flow {
  const queue: (() => void)[] = [];
  const cells = new Map<string, Map<object, Cell>>();
  const values = new Map<object | string, Value>();

  const opened = new Set<Script>();

  const flow: Flow = {
    scripts,
    open(script) {
      if (opened.has(script)) return;
      opened.add(script);
      linkAssignments(flow, script);
      onScript?.(script);
    },
    cell: (owner, key, fill) =>
      remember(
        remember(cells, key, () => new Map<object, Cell>()),
        owner,
        () => {
          const cell = new Cell(queue);
          if (fill) cell.whenWanted(() => fill(cell));
          return cell;
        },
      ),
    expression: (path) => flow.cell(path.node, 'value', (cell) => fillExpression(flow, cell, path)),
    target: (path) => flow.cell(path.node, 'target', (cell) => fillTarget(flow, cell, path)),
    property: (owner, key) =>
      flow.cell(owner, `.${key}`, (cell) => {
        fillProperty(flow, cell, owner, key);
        flow.assignments(key).each(() => undefined);
      }),
    assignments: (key) => flow.cell(flow, `.${key}`),
    result: (fn) =>
      flow.cell(fn.node, 'result', (cell) => {
        for (const returned of findReturned(fn)) cell.include(flow.expression(returned));
      }),
    exports: (script) =>
      flow.cell(script, 'exports', (cell) => {
        flow.open(script);
        cell.add(flow.nodeValue(script.program));
      }),
    nodeValue: (path) => remember(values, path.node, () => ({ type: 'node', path })),
    packageValue: (name, member = '') =>
      packages.test(name)
        ? remember(values, `${name} ${member}`, () => ({ type: 'package', name, member }))
        : OTHER_PACKAGE,
    settle() {
      while (queue.length > 0) queue.pop()?.();
    },
    read(cell) {
      cell.each(() => undefined);
      flow.settle();
      return [...cell.values];
    },
    valuesOf(path) {
      flow.open(scriptOf(path));
      return flow.read(flow.expression(path));
    },
  };
  return flow;
}

/** The functions, classes, literals and calls in the project that an expression may come from. */
export function findOrigins(flow: Flow, path: NodePath): NodePath[] {
  return flow.valuesOf(path).flatMap((value) => (value.type === 'node' ? [value.path] : []));
}

/** The export of a package that an expression stands for: `''` for the package itself. */
export function findExportName(flow: Flow, path: NodePath, name: string): string | undefined {
  const value = flow.valuesOf(path).find((it) => it.type === 'package' && it.name === name);
  return value?.type === 'package' ? value.member : undefined;
}
