import type { NapiConfig, Rule } from '@ast-grep/napi';

/** Says whether a text could hold a match. It errs only towards yes. */
export type TextTest = (text: string) => boolean;

/** A cheap test that spares the parse of a file which lacks a rule's literal words. */
export function compileRequiredWords(config: NapiConfig, ignoresCase: boolean): TextTest {
  const fold = (text: string) => (ignoresCase ? text.toLowerCase() : text);
  const holds =
    (word: string): TextTest =>
    (text) =>
      text.includes(fold(word));

  const compile = (rule: Rule | undefined, utilsInUse: string[]): TextTest => {
    if (!rule) return () => true;
    const inner = (other: Rule | undefined) => compile(other, utilsInUse);
    const tests = [rule.has, rule.inside, rule.precedes, rule.follows, ...(rule.all ?? [])]
      .filter((part) => part !== undefined)
      .map(inner);

    if (typeof rule.pattern === 'string') tests.push(...listWords(rule.pattern).map(holds));
    if (rule.any) tests.push(some(rule.any.map(inner)));
    const choices = listChoices(rule.regex);
    if (choices) tests.push(some(choices.map(holds)));
    if (typeof rule.matches === 'string' && !utilsInUse.includes(rule.matches)) {
      tests.push(compile(config.utils?.[rule.matches], [...utilsInUse, rule.matches]));
    }
    return every(tests);
  };

  const test = every([config.rule, ...listBindingConstraints(config)].map((r) => compile(r, [])));
  return (text) => test(fold(text));
}

function every(tests: TextTest[]): TextTest {
  return (text) => tests.every((test) => test(text));
}

function some(tests: TextTest[]): TextTest {
  return (text) => tests.some((test) => test(text));
}

function listWords(pattern: string): string[] {
  // ast-grep lets `$$$` swallow the keywords that follow it, so those prove nothing.
  const words = pattern.replace(/\$\$\$[^$]*/g, ' ').match(/[\w$]+/g) ?? [];
  return [...new Set(words)].filter((word) => !word.includes('$'));
}

/** The words of a regular expression that is only a word, or a choice of words. */
function listChoices(regex: string | undefined): string[] | undefined {
  const found = regex?.match(/^\^?(?:(\w+(?:\|\w+)*)|\((?:\?:)?(\w+(?:\|\w+)*)\))\$?$/);
  return (found?.[1] ?? found?.[2])?.split('|');
}

/** A constraint binds only when its variable is sure to be captured. */
function listBindingConstraints({ rule, constraints = {} }: NapiConfig): Rule[] {
  const variables: string[] =
    typeof rule.pattern === 'string' ? (rule.pattern.match(/(?<![\w$])\$[A-Z][\w$]*/g) ?? []) : [];
  return Object.entries(constraints)
    .filter(([name]) => variables.includes(`$${name}`))
    .map(([, constraint]) => constraint);
}
