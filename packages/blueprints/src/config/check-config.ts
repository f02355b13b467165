import type { BlueprintConfig, OptionConfig } from './blueprint-config.js';

type Shape<Config> = Record<keyof Config, string[]>;

const CONFIG_SHAPE: Shape<BlueprintConfig> = {
  templates: ['string'],
  options: ['object'],
  when: ['object'],
  copy: ['array'],
  executable: ['array'],
  ignore: ['array'],
  prepare: ['function'],
  effects: ['array', 'function'],
  nextSteps: ['array', 'function'],
  record: ['boolean'],
};

const OPTION_SHAPE: Shape<OptionConfig> = {
  prompt: ['string'],
  type: ['string'],
  choices: ['array'],
  default: ['string', 'number', 'boolean', 'function'],
  validate: ['function'],
};

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

function findShapeMistakes(
  value: unknown,
  shape: Record<string, string[]>,
  name: string,
): string[] {
  if (typeOf(value) !== 'object') return [`${name} must be an object`];
  return Object.entries(value as object).flatMap(([key, entry]) => {
    const types = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (!types)
      return [`${name} has the unknown key "${key}" (known: ${Object.keys(shape).join(', ')})`];
    if (entry === undefined || types.includes(typeOf(entry))) return [];
    return [`"${key}" in ${name} must be of type ${types.join(' or ')}`];
  });
}

function findOptionMistakes(name: string, option: OptionConfig): string[] {
  const mistakes = findShapeMistakes(option, OPTION_SHAPE, `the option ${name}`);
  if (mistakes.length > 0) return mistakes;
  if (![undefined, 'string', 'number', 'boolean', 'choice'].includes(option.type)) {
    return [`the option ${name} has the unknown type "${option.type}"`];
  }
  const needsChoices = option.type === 'choice' || option.choices !== undefined;
  return needsChoices && !option.choices?.length ? [`the option ${name} has no choices`] : [];
}

/** What is wrong with a config, one clause for each mistake. */
export function findConfigMistakes(config: unknown): string[] {
  const mistakes = findShapeMistakes(config, CONFIG_SHAPE, 'the default export');
  if (mistakes.length > 0) return mistakes;

  const { options, when = {} } = config as BlueprintConfig;
  const unknownOptions = Object.values(when).filter(
    (test) => options && typeof test === 'string' && !Object.hasOwn(options, test),
  );
  return [
    ...Object.entries(options ?? {}).flatMap(([name, option]) => findOptionMistakes(name, option)),
    ...unknownOptions.map((name) => `"when" names "${name}", which is not an option`),
  ];
}
