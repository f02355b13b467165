// Shared by modlift's own packages. Not public API: it may change in any release.
export { resolveAnswers } from './answers/resolve-answers.js';
export { type Blueprint, loadBlueprint } from './config/load-blueprint.js';
export { describeMissingTarget, locateEffect } from './effects/effect.js';
export { findRenames } from './merge/find-renames.js';
export { type Fingerprint, takeFingerprint } from './merge/fingerprint.js';
export { type MergedFile, mergeFile } from './merge/merge-file.js';
