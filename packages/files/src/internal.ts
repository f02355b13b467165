// Shared by modlift's own packages. Not public API: it may change in any release.
export { isObject } from './json/is-object.js';
export { isInside, toForwardSlashes, toRelativePath } from './paths/relative-path.js';
