import type { TransformResult } from '@modlift/engine';
import { parseOptions } from './fold-constants/options.js';
import { renderScript } from './fold-constants/render/render-script.js';
import { surveyScript, warnAt } from './fold-constants/survey.js';
import { fromRoot } from './specifiers/rename-module.js';
import { parseSource } from './tree/parse-source.js';

export { parseOptions as checkOptions };

/** Puts values in place of names, and removes the code that this makes dead. */
export default function foldConstants(
  { path, source }: { path: string; source: string },
  _api: unknown,
  given: Record<string, unknown>,
): TransformResult {
  const options = parseOptions(given);
  const lastKeys = [...options.defines.keys()].map((name) => name.replace(/.*\./, ''));
  if (!lastKeys.some((key) => source.includes(key))) return { code: source };

  const script = parseSource(source, path);
  const { evaluator, warnings } = surveyScript(script, fromRoot(path), options);
  if (!evaluator) return { code: source, meta: { warnings } };

  const { code, bareImports } = renderScript(script, evaluator);
  const message = 'Nothing from this module is used any more. It is still loaded, for its effects.';
  const hint = 'Remove this line if loading the module does nothing that the program needs.';
  warnings.push(...bareImports.map((node) => warnAt(node, message, hint)));
  return { code, meta: { warnings } };
}
