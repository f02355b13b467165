export type { Ask, Question } from './answers/question.js';
export { resolveAnswers } from './answers/resolve-answers.js';
export {
  type Answers,
  type BlueprintConfig,
  defineBlueprint,
  type OptionConfig,
} from './config/blueprint-config.js';
export { type Blueprint, loadBlueprint } from './config/load-blueprint.js';
export { describeMissingTarget, type Effect, locateEffect } from './effects/effect.js';
export { getFilePath } from './folders/get-file-path.js';
export { renderBlueprint, type Rendering } from './folders/render-blueprint.js';
export { renderFolder, type RenderSettings } from './folders/render-folder.js';
export { findRenames } from './merge/find-renames.js';
export { type Fingerprint, takeFingerprint } from './merge/fingerprint.js';
export { type FileVersions, type MergedFile, mergeFile } from './merge/merge-file.js';
export { decideVersion } from './templates/decide-version.js';
export { processTemplate } from './templates/process-template.js';
