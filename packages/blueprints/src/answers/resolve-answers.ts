import { ModliftError } from '@modlift/files';
import type { Answer, Answers } from '../config/blueprint-config.js';
import { type Blueprint, runConfigCode } from '../config/load-blueprint.js';
import { type Ask, convertAnswer, type Question, toQuestion } from './question.js';

function checkAnswer(question: Question, value: unknown): Answer {
  const { name, prompt } = question;
  if (value === undefined) {
    const explanation = prompt === name ? '.' : `: ${prompt}`;
    throw new ModliftError(
      'missing-answer',
      `The blueprint needs the option ${name}${explanation}`,
      {
        hint: `Pass --set ${name}=<value>.`,
      },
    );
  }

  const mistake = question.validate(value);
  if (mistake !== undefined) {
    throw new ModliftError(
      'invalid-answer',
      `${name} cannot be ${JSON.stringify(value)}. ${mistake}`,
      {
        hint: `Pass another value with --set ${name}=<value>.`,
      },
    );
  }
  return convertAnswer(value, question.type) as Answer;
}

/**
 * The checked value of each option that a blueprint declares: the given one, else the one that `ask`
 * gets from a person, else the default.
 */
export async function resolveAnswers(
  { config, configPath }: Blueprint,
  given: Record<string, unknown>,
  { ask, folderName = '' }: { ask?: Ask; folderName?: string } = {},
): Promise<Answers> {
  const options: Answers = {};
  for (const [name, option] of Object.entries(config.options ?? {})) {
    const fallback = await runConfigCode(configPath, () =>
      typeof option.default === 'function'
        ? option.default({ options, folderName })
        : option.default,
    );
    const question = toQuestion(name, option, fallback);
    const preset = Object.hasOwn(given, name) ? given[name] : undefined;
    const value = preset ?? (await ask?.(question)) ?? fallback;
    options[name] = await runConfigCode(configPath, () => checkAnswer(question, value));
  }
  return options;
}
