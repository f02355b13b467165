export { findBuiltInBlueprints, findBuiltInCodemods, findBuiltInPacks } from './built-ins.js';
