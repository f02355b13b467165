import type { OutputMode, Terminal } from './terminal.js';

/** What the exit codes mean. Programs rely on them. */
export const exitCodes = { done: 0, failed: 1, wrongUsage: 2, needsPerson: 3 } as const;

/** How a command ended. */
export interface Ending {
  exitCode: number;
  /** Why it failed or was refused. */
  error?: { code: string; message: string; hint?: string };
  /** The command's part of the `--json` object. Only worked out on request. */
  toJson?(): object;
}

/** A parsed command line. */
export interface Invocation {
  /** The command's name, as `--json` gives it. */
  name: string;
  output: OutputMode;
  run(terminal: Terminal): Promise<Ending>;
}
