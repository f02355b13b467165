import { basename, join, resolve, sep } from 'node:path';
import { type Answers, type Ask, renderBlueprint, type Rendering } from '@modlift/blueprints';
import { type Blueprint, loadBlueprint, resolveAnswers } from '@modlift/blueprints/internal';
import { ModliftError } from '@modlift/files';
import { RECORD_FILE } from './record.js';

/** Where a blueprint's answers come from. */
export interface AnswerSources {
  /** Values by option name. Text is converted to the option's type. */
  answers?: Record<string, unknown>;
  /** Asks for each option that has no answer. Without it, defaults are taken. */
  ask?: Ask;
}

function refuseUnknownOptions(declared: object, given: object): void {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(declared, name));
  if (unknown === undefined) return;
  throw new ModliftError('unknown-option', `The blueprint has no option ${unknown}.`, {
    hint: `Its options are: ${Object.keys(declared).join(', ') || 'none'}.`,
  });
}

function refuseProjectAmongTemplates({ root, config }: Blueprint, project: string): void {
  const templates = resolve(root, config.templates ?? '.');
  if (!join(project, sep).startsWith(join(templates, sep))) return;
  throw new ModliftError(
    'project-in-blueprint',
    `${project} is inside the blueprint's templates.`,
    {
      hint: 'Its files would count as templates from then on. Choose a folder outside the blueprint.',
    },
  );
}

/** With no declared types to go by, `--set tests=false` must still be false. */
function guessTypes(answers: Record<string, unknown>): Answers {
  const guess = (value: unknown) =>
    value === 'true' || value === 'false' ? value === 'true' : value;
  return Object.fromEntries(
    Object.entries(answers).map(([name, value]) => [name, guess(value)]),
  ) as Answers;
}

/** Loads the blueprint in a folder, settles its answers and renders it for a project. */
export async function renderSource(
  folder: string,
  project: string,
  { answers: given = {}, ask, recorded }: AnswerSources & { recorded?: Answers },
): Promise<Rendering & { answers: Answers; wantsRecord: boolean }> {
  const blueprint = await loadBlueprint(folder);
  const { options, record: wantsRecord = true } = blueprint.config;
  refuseProjectAmongTemplates(blueprint, project);
  if (options) refuseUnknownOptions(options, given);

  const answers = options
    ? await resolveAnswers(
        blueprint,
        { ...recorded, ...given },
        { ask, folderName: basename(project) },
      )
    : { ...recorded, ...guessTypes(given) };
  const rendering = await renderBlueprint(blueprint, answers);

  // A blueprint that was itself made from one has a record of its own, which is no template.
  rendering.files.delete(RECORD_FILE);
  return { ...rendering, answers, wantsRecord };
}
