import { mkdirSync } from 'node:fs';
import { beginTransaction } from '@modlift/files';

/** Writes a plan's changes, and gives the plan back. */
export async function apply(planning) {
  const plan = await planning;
  mkdirSync(plan.root, { recursive: true });
  const transaction = beginTransaction(plan.root, plan);
  transaction.write();
  transaction.commit();
  return plan;
}

/** The source of a blueprint's config. */
export function toConfig(config) {
  return `export default ${JSON.stringify(config)};`;
}
