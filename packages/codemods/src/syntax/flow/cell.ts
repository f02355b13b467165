import type { NodePath } from '@babel/traverse';

/** Something that an expression may evaluate to. Equal values are the same object. */
export type Value =
  /** An export of a package: `member` is `''` for the package itself, else like `static.mime`. */
  | { type: 'package'; name: string; member: string }
  /** What a function, class, literal or call in the project makes. A program stands for its exports. */
  | { type: 'node'; path: NodePath }
  /** An object that a library hands to the project, such as a request. */
  | { type: 'role'; role: string; origin?: NodePath };

/** Beyond this, more data in one cell says nothing new, and makes the work quadratic. */
const CROWDED = 128;

/** The values that reach one place. It only grows, and tells its listeners of each value once. */
export class Cell {
  readonly values = new Set<Value>();
  readonly #listeners: ((value: Value) => void)[] = [];
  readonly #sources = new Set<Cell>();
  readonly #queue: (() => void)[];

  /** Listeners are called through a queue, as chains of cells are deeper than the call stack. */
  constructor(queue: (() => void)[]) {
    this.#queue = queue;
  }

  add(value: Value): void {
    if (this.values.has(value)) return;
    if (this.values.size >= CROWDED && value.type === 'node' && !value.path.isFunction()) return;
    this.values.add(value);
    for (const listener of this.#listeners) this.#queue.push(() => listener(value));
  }

  each(listener: (value: Value) => void): void {
    this.#listeners.push(listener);
    for (const value of this.values) this.#queue.push(() => listener(value));
  }

  /** Takes every value that another cell has or gets. */
  include(source: Cell): void {
    if (source === this || this.#sources.has(source)) return;
    this.#sources.add(source);
    source.each((value) => this.add(value));
  }
}
