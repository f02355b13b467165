import type { NodePath } from '@babel/traverse';
import type { Script } from '../parse-script.js';
import type { Scripts } from '../project/scripts.js';
import type { Cell, Value } from './cell.js';

/** Stands for any key: the elements of an array, or a property whose name is computed. */
export const ANY = '*';

/**
 * Where values go in a project: through variables, properties, calls and modules. It ignores the
 * order of statements, and does not tell a class from its instances, or a promise from its result.
 */
export interface Flow {
  scripts: Scripts;
  /** What an expression, or the name of a type, may stand for. */
  valuesOf(path: NodePath): Value[];
  /** The values of a cell, once they have all arrived. */
  read(cell: Cell): Value[];
  /** Takes a script's assignments into account. Scripts that a question leads to are opened anyway. */
  open(script: Script): void;
  /** The cell behind `valuesOf`. */
  expression(path: NodePath): Cell;
  /** What a parameter, a declared name or a part of a pattern is given. */
  target(path: NodePath): Cell;
  property(owner: Value, key: string): Cell;
  /** Holds nothing, but is wanted as soon as any object's property of this name is. */
  assignments(key: string): Cell;
  /** What a function returns. */
  result(fn: NodePath): Cell;
  /** What `require` gives for a script. */
  exports(script: Script): Cell;
  /** The cell that is kept under two keys, which `fill` sets up when it is first asked for. */
  cell(owner: object, key: string, fill?: (cell: Cell) => void): Cell;
  nodeValue(path: NodePath): Value;
  packageValue(name: string, member?: string): Value;
  /** Lets every value reach its cells. */
  settle(): void;
}

/** Gives a cell one property of each value in another. */
export function includeProperty(flow: Flow, cell: Cell, owners: Cell, key: string): void {
  owners.each((owner) => cell.include(flow.property(owner, key)));
}

/** Gives a cell the elements of each list in another. */
export function includeElements(flow: Flow, cell: Cell, lists: Cell): void {
  lists.each((list) => {
    if (isList(list)) cell.include(flow.property(list, ANY));
  });
}

/** `Object.values(table)` counts as a list of what is in the table. */
function isList(value: Value): boolean {
  return (
    value.type === 'node' && /^(ArrayExpression|RestElement|CallExpression)$/.test(value.path.type)
  );
}
