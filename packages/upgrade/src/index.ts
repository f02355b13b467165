export { type ApplyOptions, applyPlan } from './apply/apply-plan.js';
export type { Result } from './apply/result.js';
export { undo, type Undone, type UndoOptions } from './apply/undo.js';
export type { Config } from './config/config.js';
export { planCodemods } from './plan/plan-codemods.js';
export type { PlanOptions } from './plan/plan-options.js';
export { planUpgrade, type UpgradeTarget } from './plan/plan-upgrade.js';
export type { Bump, Install, Plan } from './plan/plan.js';
export { upgrade, type UpgradeOptions } from './upgrade.js';
