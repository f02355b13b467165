import type { KindName } from '../codemods/codemod.js';

/** A place in the whole file. Both are counted from 1. */
export interface Place {
  line: number;
  column: number;
}

/** A node of any of the trees, as plain data. */
export interface InspectedNode {
  /** A `code` or `css` tree's type, or a `rule` tree's kind. */
  type: string;
  /** The property of its parent that holds it, in a `code` tree. */
  field?: string;
  start: Place;
  end: Place;
  /** Its properties that are not nodes, such as `name`. A `rule` tree's leaves have `text`. */
  values: Record<string, string | number | boolean>;
  children: InspectedNode[];
}

/** One match of a pattern. */
export interface InspectedMatch {
  type: string;
  start: Place;
  end: Place;
  text: string;
  /** The text of each variable, by its name in the pattern: `$A` or `$$$A`. */
  captures: Record<string, string>;
}

export interface Inspection {
  /** The kind of codemod that sees this tree. */
  tree: Extract<KindName, 'code' | 'rule' | 'css'>;
  /** One for the file, or one for each block of a Vue or Svelte file. Empty with a pattern. */
  roots: InspectedNode[];
  /** Present when a pattern was given. */
  matches?: InspectedMatch[];
}

/** A file or a block, and the way from its offsets to places in the whole file. */
export interface Part {
  text: string;
  language: string;
  locate(offset: number): Place;
}
