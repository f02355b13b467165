import type { RuleDefinition } from './define.js';
import { refuseRule, refuseUnknownKeys, refuseUnknownRuleKeys } from './keys.js';
import { optionTypes } from './options.js';
import { listVariables } from './template.js';

const typesByKey: Record<keyof RuleDefinition, string[]> = {
  id: ['string'],
  language: ['string', 'list'],
  files: ['list'],
  ignores: ['list'],
  needs: ['list'],
  options: ['object'],
  pattern: ['string', 'object'],
  rule: ['object'],
  constraints: ['object'],
  utils: ['object'],
  transform: ['object'],
  fix: ['string', 'function'],
  message: ['string', 'function'],
  hint: ['string'],
  before: ['function'],
  visit: ['object'],
  after: ['function'],
  repeat: ['boolean', 'number'],
};

/** Checks all that can be checked of a rule without its grammar. */
export function validateRule(value: unknown, label: string): RuleDefinition {
  if (describeType(value) !== 'object') {
    const hint = 'Write `export default defineRule({ language, pattern, fix })`.';
    throw refuseRule(label, 'its default export is not a rule.', hint);
  }
  const rule = value as RuleDefinition;
  refuseUnknownKeys(rule, Object.keys(typesByKey), label);
  const fault = findWrongType(rule) ?? findWrongForm(rule);
  if (fault) throw refuseRule(label, fault);

  refuseUnknownRuleKeys({ pattern: rule.pattern }, label, '');
  refuseUnknownRuleKeys(rule.rule, label, 'rule.');
  for (const group of ['constraints', 'utils'] as const) {
    for (const [name, inner] of Object.entries(rule[group] ?? {})) {
      refuseUnknownRuleKeys(inner, label, `${group}.${name}.`);
    }
  }

  const captured = listCaptured(rule);
  const unknown = listVariables(typeof rule.fix === 'string' ? rule.fix : '').find(
    (name) => !captured.has(name),
  );
  if (unknown) {
    const hint = 'If it is meant as plain text, return it from a `fix` function.';
    throw refuseRule(label, `the fix uses $${unknown}, which the rule does not capture.`, hint);
  }
  return rule;
}

function describeType(value: unknown): string {
  if (!Array.isArray(value)) return value === null ? 'null' : typeof value;
  return value.every((item) => typeof item === 'string') ? 'list' : 'mixed list';
}

function findWrongType(rule: RuleDefinition): string | undefined {
  for (const [key, types] of Object.entries(typesByKey)) {
    const value = rule[key as keyof RuleDefinition];
    if (value === undefined || types.includes(describeType(value))) continue;
    const names = types.map(
      (type) => ({ list: 'a list of strings', object: 'an object' })[type] ?? `a ${type}`,
    );
    return `\`${key}\` must be ${names.join(' or ')}.`;
  }
  for (const [kind, visitor] of Object.entries(rule.visit ?? {})) {
    if (typeof visitor !== 'function') return `\`visit.${kind}\` must be a function.`;
  }
  for (const [name, option] of Object.entries(rule.options ?? {})) {
    if (optionTypes.includes(option?.type)) continue;
    return `the option \`${name}\` needs a \`type\`: ${optionTypes.join(', ')}.`;
  }
  return undefined;
}

function findWrongForm(rule: RuleDefinition): string | undefined {
  const matches = rule.pattern !== undefined || rule.rule !== undefined;
  const acts = rule.fix !== undefined || rule.message !== undefined;
  if (matches && !acts) return 'it needs a `fix` or a `message`.';
  if (!matches && (acts || !(rule.visit ?? rule.before ?? rule.after))) {
    return 'it needs a `pattern` or a `rule`, or else a `visit`.';
  }
  if (Array.isArray(rule.language) && rule.language.length === 0) return '`language` is empty.';
  if (typeof rule.repeat === 'number' && !(Number.isInteger(rule.repeat) && rule.repeat > 0)) {
    return '`repeat` must be true, or the most passes that the rule may take.';
  }
  return undefined;
}

function listCaptured({
  pattern,
  rule,
  constraints,
  utils,
  transform,
}: RuleDefinition): Set<string> {
  const written = listVariables(JSON.stringify([pattern, rule, constraints, utils]));
  // ast-grep captures nothing under a name that starts with an underscore.
  return new Set([...written.filter((name) => name[0] !== '_'), ...Object.keys(transform ?? {})]);
}
