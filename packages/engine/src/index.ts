export type { Transform } from 'jscodeshift';
export type { Codemod, KindName, Pack } from './codemods/codemod.js';
export { readCodemod } from './codemods/read-codemod.js';
export type { JSONObject, JSONTransform, JSONTransformAPI, JSONValue } from './kinds/json/types.js';
export type { TransformResult, Warning } from './kinds/kind.js';
export type { ProjectTransform, StagedProject } from './kinds/project/staged-project.js';
export { readPack } from './packs/read-pack.js';
export { selectCodemods } from './packs/select-codemods.js';
export type { CodemodResult, FileStatus, RunOptions, RunResult, Task } from './run/run.js';
