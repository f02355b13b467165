import type { Effect } from '../effects/effect.js';
import type { TemplateRules } from '../folders/render-folder.js';

export type Answer = string | number | boolean;

/** The value of each option, by name. Templates see it as `options`. */
export type Answers = Record<string, Answer>;

/** One option of a blueprint. With no default, it must be answered. */
export interface OptionConfig {
  /** The question to ask. Default: the option's name. */
  prompt?: string;
  /** Default: `choice` with `choices`, else the type of the default, else `string`. */
  type?: 'string' | 'number' | 'boolean' | 'choice';
  choices?: string[];
  /** A value, or a function of the earlier answers and the name of the project's folder. */
  default?: Answer | ((context: { options: Answers; folderName: string }) => Answer | undefined);
  /** Returns `false`, or what is wrong, to refuse an answer. */
  validate?(value: Answer): string | boolean | undefined;
}

/** What a blueprint computes before it is rendered. */
export interface Preparation {
  /** More variables for templates. */
  data?: object;
  /** More files, by path. */
  files?: Record<string, string | Uint8Array>;
}

/** The default export of `blueprint.config.ts`. */
export interface BlueprintConfig extends TemplateRules<Answers> {
  /** The folder that holds the templates. Default: the config's own. */
  templates?: string;
  options?: Record<string, OptionConfig>;
  prepare?(options: Answers): Preparation | Promise<Preparation>;
  /** Edits to files that the blueprint does not own. */
  effects?: Effect[] | ((options: Answers) => Effect[]);
  /** What to tell the user after `modlift new`. */
  nextSteps?: string[] | ((options: Answers) => string[]);
  /** `false` for a generator, which is used many times in one project and never synced. */
  record?: boolean;
}

/** Gives a blueprint's config its types. */
export function defineBlueprint(config: BlueprintConfig): BlueprintConfig {
  return config;
}
