export type { Codemod, KindName, Pack } from './codemods/codemod.js';
export type { TransformResult, Warning } from './kinds/kind.js';
export type { CodemodResult, FileStatus, RunOptions, RunResult, Task } from './run/run.js';
