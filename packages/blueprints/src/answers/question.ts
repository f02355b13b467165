import type { Answer, OptionConfig } from '../config/blueprint-config.js';

/** What to ask a person for one option. */
export interface Question {
  name: string;
  prompt: string;
  type: NonNullable<OptionConfig['type']>;
  default?: Answer;
  choices?: string[];
  /** Returns what is wrong with an answer, which may still be the text that was typed. */
  validate(value: unknown): string | undefined;
}

/** Asks a person one question. */
export type Ask = (question: Question) => Promise<unknown>;

const BOOLEANS = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

/** Turns typed text into a value of the option's type, or gives nothing if it is not one. */
export function convertAnswer(value: unknown, type: Question['type']): Answer | undefined {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  const text = String(value);
  if (type === 'boolean') return BOOLEANS.get(text.toLowerCase());
  if (type !== 'number') return text;
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function inferType(option: OptionConfig, fallback: Answer | undefined): Question['type'] {
  if (option.choices) return 'choice';
  return option.type ?? (typeof (fallback ?? '') as 'string' | 'number' | 'boolean');
}

/** The question for an option, given its default. */
export function toQuestion(name: string, option: OptionConfig, fallback?: Answer): Question {
  const { prompt = name, choices } = option;
  const type = inferType(option, fallback);

  function validate(value: unknown): string | undefined {
    const answer = convertAnswer(value, type);
    if (answer === undefined)
      return `It must be ${type === 'boolean' ? 'true or false' : `a ${type}`}.`;
    if (choices && !choices.includes(String(answer)))
      return `It must be one of ${choices.join(', ')}.`;
    if (answer === '' && option.default === undefined) return 'It cannot be empty.';
    const verdict = option.validate?.(answer);
    if (verdict === false) return 'The blueprint does not accept it.';
    return typeof verdict === 'string' ? verdict : undefined;
  }

  return { name, prompt, type, default: fallback, choices, validate };
}
