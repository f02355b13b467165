/** Something that a run could not do, or that a person should look at. */
export interface Problem {
  /**
   * `error`: a codemod failed on a file, or a merge has conflicts. `warning`: work is left for a
   * person. `notice`: worth knowing, with nothing to do.
   */
  severity: 'error' | 'warning' | 'notice';
  /** The cause, in kebab case, such as `codemod-threw`. */
  code: string;
  message: string;
  /** The next step. */
  hint?: string;
  /** Relative to the project's root, with forward slashes. */
  path?: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1. */
  column?: number;
  /** The lines around the place, as plain text. */
  frame?: string;
  /** The uid of the codemod that raised it. */
  codemod?: string;
}
