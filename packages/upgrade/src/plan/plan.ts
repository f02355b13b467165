import type { CodemodResult } from '@modlift/engine';
import type { Change, Problem } from '@modlift/files';

/** One package's move to a new version. */
export interface Bump {
  name: string;
  from: string;
  to: string;
  /** Why it moves: it was named, is in that package's group, holds its types, or is a peer. */
  reason: 'named' | 'group' | 'types' | 'peer';
}

/** A range that would let the install take another version than the one that was planned for. */
export interface Pin {
  name: string;
  /** The file that holds the range, and the keys that lead to it. */
  file: string;
  keys: string[];
  spec: string;
  /** The specifier of the planned version alone. */
  exact: string;
}

/** The command that brings the lockfile and node_modules in line with the manifests. */
export interface Install {
  command: string;
  args: string[];
  env?: Record<string, string>;
  /** Files that it may create or rewrite, such as the lockfile, relative to the project's root. */
  touches: string[];
  /** When there are some, a first install locks these versions, and a second records the ranges. */
  pins?: Pin[];
}

/** Everything that a run would do, as plain data. Nothing has been written yet. */
export interface Plan {
  /** The absolute path of the project's root. */
  root: string;
  /** One line on what the run does, such as `Upgrade express from 4.21.2 to 5.1.0`. */
  title: string;
  bumps: Bump[];
  /** What changes before any codemod runs: the bump, or a blueprint's files. */
  baseChanges: Change[];
  codemods: CodemodResult[];
  /** The net effect of the base changes and every codemod. */
  changes: Change[];
  problems: Problem[];
  /** Absent when the run installs nothing. */
  install?: Install;
}
