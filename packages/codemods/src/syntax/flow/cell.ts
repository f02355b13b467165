import type { NodePath } from '@babel/traverse';

/** Something that an expression may evaluate to. Equal values are the same object. */
export type Value =
  /** An export of a package: `member` is `''` for the package itself, else like `static.mime`. */
  | { type: 'package'; name: string; member: string }
  /** What a function, class, literal or call in the project makes. A program stands for its exports. */
  | { type: 'node'; path: NodePath }
  /** An object that a library hands to the project, such as a request. */
  | { type: 'role'; role: string; origin?: NodePath };

/** How many values of one sort a cell takes. More say nothing new, and make the work quadratic. */
function findLimit(sort: string): number {
  if (sort === 'role') return Infinity;
  if (/Function|Method/.test(sort)) return 256;
  if (/^(Null|Boolean|RegExp)Literal$/.test(sort)) return 1;
  return /^(StringLiteral|ObjectExpression)$/.test(sort) ? 16 : 4;
}

const limits = new Map<string, number>();

/**
 * The values that reach one place. It only grows, and tells its listeners of each value once. It
 * does no work until it has a listener, so what no question leads to is never followed.
 */
export class Cell {
  readonly values = new Set<Value>();
  readonly #queue: (() => void)[];
  #waiting: (() => void)[] | undefined;
  #listeners: ((value: Value) => void)[] | undefined;
  #sources: Set<Cell> | undefined;
  #counts: Record<string, number> | undefined;

  /** Work goes through a queue, as chains of cells are deeper than the call stack. */
  constructor(queue: (() => void)[]) {
    this.#queue = queue;
  }

  add(value: Value): void {
    if (this.values.has(value) || (this.values.size > 0 && !this.#admits(value))) return;
    this.values.add(value);
    for (const listener of this.#listeners ?? []) this.#queue.push(() => listener(value));
  }

  each(listener: (value: Value) => void): void {
    for (const task of this.#waiting ?? []) this.#queue.push(task);
    this.#waiting = undefined;
    (this.#listeners ??= []).push(listener);
    for (const value of this.values) this.#queue.push(() => listener(value));
  }

  /** Runs a task once the cell has a listener. */
  whenWanted(task: () => void): void {
    (this.#listeners ? this.#queue : (this.#waiting ??= [])).push(task);
  }

  /** Takes every value that another cell has or gets. */
  include(source: Cell): void {
    if (source === this || this.#sources?.has(source)) return;
    (this.#sources ??= new Set()).add(source);
    this.whenWanted(() => source.each((value) => this.add(value)));
  }

  /** Its values, with those that it or any cell before it had no room for. */
  collect(): Value[] {
    const cells = new Set<Cell>([this]);
    for (const cell of cells) cell.#sources?.forEach((source) => cells.add(source));
    return [...new Set([...cells].flatMap(({ values }) => [...values]))];
  }

  #admits(value: Value): boolean {
    const sort = value.type === 'node' ? value.path.type : value.type;
    const counts = (this.#counts ??= {});
    if (!limits.has(sort)) limits.set(sort, findLimit(sort));
    counts[sort] = (counts[sort] ?? 0) + 1;
    return counts[sort] <= (limits.get(sort) ?? 0);
  }
}
