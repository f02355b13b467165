import { ModliftError } from '@modlift/files';

const relations = ['inside', 'has', 'precedes', 'follows'];
const ruleKeys = ['pattern', 'kind', 'regex', 'nthChild', 'range', 'all', 'any', 'not', 'matches'];

/** The error for a rule that cannot run. */
export function refuseRule(label: string, reason: string, hint?: string): ModliftError {
  return new ModliftError('invalid-rule', `${label}: ${reason}`, { hint });
}

/** Refuses any key that is not among `known`, so that nothing is ignored in silence. */
export function refuseUnknownKeys(value: unknown, known: string[], label: string, path = ''): void {
  if (typeof value !== 'object' || value === null) return;
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const hint = `The supported keys${path && ' there'} are ${known.join(', ')}.`;
  throw refuseRule(label, `the key \`${path}${unknown}\` is not supported.`, hint);
}

/** Refuses unknown keys at any depth of a matcher. ast-grep passes over some, such as `stopby`. */
export function refuseUnknownRuleKeys(
  value: unknown,
  label: string,
  path: string,
  isRelation = false,
): void {
  if (typeof value !== 'object' || value === null) return;
  const extra = isRelation ? ['stopBy', 'field'] : [];
  refuseUnknownKeys(value, [...ruleKeys, ...relations, ...extra], label, path);

  const rule = value as Record<string, { ofRule?: unknown } | undefined>;
  refuseUnknownKeys(rule.pattern, ['context', 'selector', 'strictness'], label, `${path}pattern.`);
  refuseUnknownKeys(rule.nthChild, ['position', 'ofRule', 'reverse'], label, `${path}nthChild.`);
  refuseUnknownRuleKeys(rule.nthChild?.ofRule, label, `${path}nthChild.ofRule.`);
  for (const key of [...relations, 'all', 'any', 'not', 'stopBy']) {
    for (const inner of [rule[key]].flat()) {
      refuseUnknownRuleKeys(inner, label, `${path}${key}.`, relations.includes(key));
    }
  }
}
