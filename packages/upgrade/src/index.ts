export type { Bump, Install, Plan } from './plan/plan.js';
