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
  /** The cell behind `valuesOf`. */
  expression(path: NodePath): Cell;
  /** What a parameter, a declared name or a part of a pattern is given. */
  target(path: NodePath): Cell;
  property(owner: Value, key: string): Cell;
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
