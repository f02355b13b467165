import type { NapiConfig } from '@ast-grep/napi';
import type { RuleDefinition } from './define.js';
import { type Grammar, loadAstGrep, loadGrammar } from './grammars.js';
import { refuseRule } from './keys.js';
import { compileRequiredWords, type TextTest } from './required-words.js';

/** A rule made ready for one of its languages. */
export interface CompiledRule {
  definition: RuleDefinition;
  grammar: Grammar;
  /** Absent from a rule that only visits. */
  matcher: NapiConfig | undefined;
  couldMatch: TextTest;
}

const scriptLanguages = ['JavaScript', 'TypeScript', 'Tsx'];

/** Loads a rule's grammars and has ast-grep check it, so that a bad rule fails before any file. */
export function compileRule(
  definition: RuleDefinition,
  label: string,
  grammarFolders: string[],
): CompiledRule[] {
  const matcher = createMatcher(definition);
  const { language = scriptLanguages, needs } = definition;
  const grammars = new Map(
    [language].flat().map((name) => {
      const grammar = loadGrammar(name, grammarFolders);
      return [grammar.name, grammar];
    }),
  );

  return [...grammars.values()].map((grammar) => {
    const visitors = Object.keys(definition.visit ?? {}).map((kind) => ({ rule: { kind } }));
    for (const config of matcher ? [matcher, ...visitors] : visitors) {
      checkMatcher(
        config,
        grammar,
        definition.language ? label : `${label}, for every script language`,
      );
    }
    // Visitors and hooks act on files with no match too.
    const isPatternOnly = !(definition.visit ?? definition.before ?? definition.after);
    const hasWords =
      matcher && isPatternOnly
        ? compileRequiredWords(matcher, !scriptLanguages.includes(grammar.name))
        : () => true;
    const couldMatch = (text: string) =>
      (needs?.some((word) => text.includes(word)) ?? true) && hasWords(text);
    return { definition, grammar, matcher, couldMatch };
  });
}

function createMatcher(definition: RuleDefinition): NapiConfig | undefined {
  const { pattern, rule, constraints, utils, transform } = definition;
  const whole =
    pattern && rule ? { pattern, all: [rule] } : pattern === undefined ? rule : { pattern };
  return whole && { rule: whole, constraints, utils, transform };
}

/** Throws ast-grep's complaint about a matcher, on one line. */
export function checkMatcher(matcher: NapiConfig, grammar: Grammar, label: string): void {
  try {
    loadAstGrep().parse(grammar.name, '').root().findAll(matcher);
  } catch (error) {
    const reason = (error as Error).message.split('\n |->').join(' ');
    const hint =
      '`modlift inspect <file> --pattern <pattern>` shows the node kinds and the matches.';
    throw refuseRule(label, `ast-grep refuses it as ${grammar.name}: ${reason}`, hint);
  }
}
