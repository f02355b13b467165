import type { Codemod } from '../codemods/codemod.js';
import type { Finding } from '../positions/finding.js';
import type { FileStatus } from '../run/run.js';

/** A task as the process that runs it needs it. Steps are known by their index in the run. */
export interface Step {
  codemod: Codemod;
  /** The absolute path of the task's folder. */
  cwd: string;
  options: Record<string, unknown>;
  relativePaths?: boolean | undefined;
  /** Stands in for the module of a codemod that was given as a value. */
  exports?: Record<string, unknown>;
}

/** What loading a codemod tells about the files that it wants. */
export interface Wants {
  languages: string[];
  files: string[] | undefined;
  needs: string[] | undefined;
}

/** One file, and the steps to take it through. */
export interface FileJob {
  path: string;
  steps: number[];
  /** Set when the file is not as it is on disk. */
  bytes?: Uint8Array | undefined;
  /** Steps that brought a worker down on this file, and are not to be tried again. */
  failures?: Map<number, Finding>;
}

/** What one step made of one file. */
export interface StepOutcome {
  status: FileStatus;
  /** The file after the step, when the status is `ok`. */
  bytes?: Uint8Array;
  map?: string;
  replacements?: Record<string, string>;
  findings?: Finding[];
  stats?: [name: string, quantity: number][];
  reports?: string[];
}

export interface FileOutcome {
  /** One for each step of the job. */
  steps: StepOutcome[];
  /** What the first step was given, if any step changed it. */
  original?: Uint8Array | undefined;
}

/** Keeps watch over a codemod's own code. */
export interface Supervisor {
  /** Runs it in its folder. Rejects if it throws, calls `process.exit` or can never finish. */
  watch<Result>(step: number, work: () => Result | Promise<Result>): Promise<Result>;
  /** Says that a step, or the engine if it is `-1`, is starting on something new. */
  beat(step: number): void;
}
