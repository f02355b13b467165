import type { Edit, NapiConfig, Rule, SgNode } from '@ast-grep/napi';
import type { OptionDeclarations, OptionValues } from './options.js';

/** A node of ast-grep's tree. `node.getMatch('A')` gives what `$A` matched. */
export type RuleMatch = SgNode;

/** New text for a span of the file. `node.replace(text)` gives one too. */
export type RuleEdit = Edit;

/** What a fix, visitor or hook returns. Edits returned together are made together or not at all. */
export type RuleEdits = RuleEdit | RuleEdit[] | null | undefined | void;

/** What a rule's functions get beside the node. */
export interface RuleContext<Options = Record<string, unknown>> {
  path: string;
  source: string;
  root: SgNode;
  options: Options;
  replace(node: SgNode, text: string): RuleEdit;
  insertBefore(node: SgNode, text: string): RuleEdit;
  insertAfter(node: SgNode, text: string): RuleEdit;
  /** Takes the node's comma or semicolon with it, and its line if that is left empty. */
  remove(node: SgNode): RuleEdit;
  /** Fills a template such as `bar($A)` from a match, indented to fit. */
  fill(match: SgNode, template: string): string;
  /** Reports work for a person at the node. */
  warn(node: SgNode, message: string, hint?: string): void;
  stats(name: string, quantity?: number): void;
  report(message: string): void;
}

type Context<Declared> = RuleContext<OptionValues<Declared>>;

/** A `rule` codemod: a `pattern` or `rule` with a `fix` or `message`, or else a `visit`. */
export interface RuleDefinition<Declared extends OptionDeclarations = OptionDeclarations> {
  /** Names the rule in errors. */
  id?: string;
  /** ast-grep's name for a language, or several. Default: `javascript`, `typescript` and `tsx`. */
  language?: string | string[];
  /** Globs, relative to the project's root, of the only files to read. */
  files?: string[];
  /** Globs of files to leave out. */
  ignores?: string[];
  /** A file that holds none of these strings is not parsed. A pattern's own words are implied. */
  needs?: string[];
  options?: Declared;

  pattern?: Rule['pattern'];
  rule?: Rule;
  constraints?: NapiConfig['constraints'];
  utils?: NapiConfig['utils'];
  transform?: Record<string, unknown>;
  /** A template, or a function that gives the match's new text, edits, or nothing to leave it. */
  fix?: string | ((match: SgNode, context: Context<Declared>) => string | RuleEdits);
  /** Reported at each match that is not fixed. */
  message?: string | ((match: SgNode, context: Context<Declared>) => string);
  /** The next step, shown with `message`. */
  hint?: string;

  /** Called first for each file. `false` skips the file. */
  before?: (context: Context<Declared>) => false | RuleEdits;
  /** Functions by node kind, called in the order of the source, parents first. */
  visit?: Record<string, (node: SgNode, context: Context<Declared>) => string | RuleEdits>;
  /** Called last for each file. */
  after?: (context: Context<Declared>) => RuleEdits;

  /** Runs again on its own output until nothing changes. A number sets the most passes (20). */
  repeat?: boolean | number;
}

/** Gives a rule its types. Export the result, or a list of them, as the codemod's default. */
export function defineRule<const Declared extends OptionDeclarations = Record<never, never>>(
  rule: RuleDefinition<Declared>,
): RuleDefinition<Declared> {
  return rule;
}
